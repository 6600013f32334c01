title: Read timestamps
summary: Makes an element's timestamp, which travels unseen beside it, part of its value.
lessons: [fixed-windows, kio-reifying]

java:
  names: [Reify.timestamps, Reify.timestampsInValue]
  code: |
    pipeline
        .apply(Create.timestamped(TimestampedValue.of("bell", Instant.ofEpochSecond(70))))
        .apply(Reify.timestamps())
        .apply(Log.ofElements());
  output: |
    TimestampedValue(bell, 1970-01-01T00:01:10.000Z)

python:
  names: [DoFn.TimestampParam, Reify.Timestamp, Reify.TimestampInValue]
  code: |
    def with_time(sound, time=beam.DoFn.TimestampParam):
        return sound, float(time)

    sounds = p | beam.Create(["bell"]) | beam.Map(lambda sound: beam.window.TimestampedValue(sound, 70))
    sounds | beam.Map(with_time) | beam.Map(print)
  output: |
    ('bell', 70.0)

go:
  names: [beam.EventTime]
  note: A `beam.ParDo` function reads the time by taking it first.
  code: |
    func stamp(sound string) (beam.EventTime, string) {
    	return mtime.FromMilliseconds(70_000), sound
    }

    func withTime(at beam.EventTime, sound string) (string, int64) {
    	return sound, at.Milliseconds()
    }

    debug.Print(s, beam.ParDo(s, withTime, beam.ParDo(s, stamp, beam.Create(s, "bell"))))
  output: |
    Elm: (bell,70000)

typescript:
  names: [timestampParam]
  code: |
    root
      .apply(beam.create(["bell"]))
      .apply(beam.assignTimestamps(() => Long.fromNumber(70_000)))
      .map(
        function withTime(sound, context) {
          return { sound, time: context.time.lookup().toNumber() };
        },
        { time: beam.timestampParam() },
      )
      .map(console.log);
  output: |
    { sound: 'bell', time: 70000 }

kio:
  names: [asTimestamped, asTimestampedValues]
  code: |
    const sounds = kio.parallelize(["bell"]).withTimestamps(() => 70_000);
    sounds.asTimestamped().forEach(console.log);
    sounds
      .keyBy(() => "pier")
      .asTimestampedValues()
      .forEach(console.log);
  output: |
    KV{pier, TimestampedValue(bell, 1970-01-01T00:01:10.000Z)}
    TimestampedValue(bell, 1970-01-01T00:01:10.000Z)
