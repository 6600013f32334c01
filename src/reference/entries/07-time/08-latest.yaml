title: Latest
summary: "The element with the latest timestamp: of everything, or of each key."
lessons: [kio-reifying]

java:
  names: [Latest.globally, Latest.perKey, Latest.combineFn]
  code: |
    pipeline
        .apply(Create.timestamped(
            TimestampedValue.of("fog", Instant.ofEpochSecond(70)),
            TimestampedValue.of("rain", Instant.ofEpochSecond(5))))
        .apply(Latest.globally())
        .apply(Log.ofElements());
  output: |
    fog

python:
  names: [Latest.Globally, Latest.PerKey]
  code: |
    (
        p
        | beam.Create([("fog", 70), ("rain", 5)])
        | beam.MapTuple(lambda weather, second: beam.window.TimestampedValue(weather, second))
        | beam.combiners.Latest.Globally()
        | beam.Map(print)
    )
  output: |
    fog

kio:
  names: [latest, latestByKey]
  code: |
    const seconds = kio
      .parallelize([5, 70, 20])
      .withTimestamps((second) => second * 1000);
    seconds.latest().forEach(console.log);
    seconds
      .keyBy((second) => (second < 60 ? "early" : "late"))
      .latestByKey()
      .forEach(console.log);
  output: |
    70
    KV{early, 20}
    KV{late, 70}
