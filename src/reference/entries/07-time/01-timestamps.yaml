title: Add timestamps
summary: "Gives each element its event time: when it happened, not when it is processed."
lessons: [fixed-windows, kio-reifying]

java:
  names: [WithTimestamps.of, Create.timestamped]
  code: |
    pipeline
        .apply(Create.of(5, 70))
        .apply(WithTimestamps.of((Integer second) -> Instant.ofEpochSecond(second)))
        .apply(Reify.timestamps())
        .apply(Log.ofElements());
  output: |
    TimestampedValue(5, 1970-01-01T00:00:05.000Z)
    TimestampedValue(70, 1970-01-01T00:01:10.000Z)

python:
  names: [TimestampedValue]
  code: |
    def show(second, time=beam.DoFn.TimestampParam):
        print(second, time)

    seconds = p | beam.Create([5, 70])
    seconds | beam.Map(lambda second: beam.window.TimestampedValue(second, second)) | beam.Map(show)
  output: |
    5 Timestamp(5)
    70 Timestamp(70)

go:
  names: [beam.EventTime]
  note: A `beam.ParDo` function sets the time by returning it first.
  code: |
    func stamp(second int) (beam.EventTime, int) {
    	return mtime.FromMilliseconds(int64(second) * 1000), second
    }

    func show(at beam.EventTime, second int) {
    	fmt.Println(second, at.Milliseconds())
    }

    beam.ParDo0(s, show, beam.ParDo(s, stamp, beam.Create(s, 5, 70)))
  output: |
    5 5000
    70 70000

typescript:
  names: [assignTimestamps]
  code: |
    root
      .apply(beam.create([5, 70]))
      .apply(
        beam.assignTimestamps((second) => Long.fromNumber(second * 1000)),
      )
      .map(
        function show(second, context) {
          console.log(second, context.time.lookup().toNumber());
        },
        { time: beam.timestampParam() },
      );
  output: |
    5 5000
    70 70000

kio:
  names: [withTimestamps]
  code: |
    kio
      .parallelize([5, 70])
      .withTimestamps((second) => second * 1000)
      .asTimestamped()
      .forEach(console.log);
  output: |
    TimestampedValue(5, 1970-01-01T00:00:05.000Z)
    TimestampedValue(70, 1970-01-01T00:01:10.000Z)
