title: Fixed windows
summary: Cuts event time into spans of one size, end to end. Later groupings give a result for each.
lessons: [fixed-windows, kio-reifying]

java:
  names: [FixedWindows.of, Window.into]
  code: |
    pipeline
        .apply(Create.of(5, 20, 70))
        .apply(WithTimestamps.of((Integer second) -> Instant.ofEpochSecond(second)))
        .apply(Window.into(FixedWindows.of(Duration.standardMinutes(1))))
        .apply(WithKeys.of("taps"))
        .apply(Count.perKey())
        .apply(Log.ofElements());
  output: |
    KV{taps, 1}  Window:[1970-01-01T00:01:00.000Z..1970-01-01T00:02:00.000Z)
    KV{taps, 2}  Window:[1970-01-01T00:00:00.000Z..1970-01-01T00:01:00.000Z)

python:
  names: [FixedWindows, WindowInto]
  code: |
    (
        p
        | beam.Create([5, 20, 70])
        | beam.Map(lambda second: beam.window.TimestampedValue("taps", second))
        | beam.WindowInto(beam.window.FixedWindows(60))
        | beam.combiners.Count.PerElement()
        | beam.Map(print)
    )
  output: |
    ('taps', 1)
    ('taps', 2)

go:
  names: [window.NewFixedWindows, beam.WindowInto]
  code: |
    func stamp(second int) (beam.EventTime, string) {
    	return mtime.FromMilliseconds(int64(second) * 1000), "taps"
    }

    taps := beam.ParDo(s, stamp, beam.Create(s, 5, 20, 70))
    windowed := beam.WindowInto(s, window.NewFixedWindows(time.Minute), taps)
    debug.Print(s, stats.Count(s, windowed))
  output: |
    Elm: (taps,1)
    Elm: (taps,2)

typescript:
  names: [fixedWindows, windowInto]
  code: |
    root
      .apply(beam.create([5, 20, 70]))
      .apply(
        beam.assignTimestamps((second) => Long.fromNumber(second * 1000)),
      )
      .apply(beam.windowInto(beam.fixedWindows(60)))
      .apply(beam.countGlobally())
      .map(console.log);
  output: |
    1
    2

kio:
  names: [withFixedWindow]
  code: |
    kio
      .parallelize([5, 20, 70])
      .withTimestamps((second) => second * 1000)
      .withFixedWindow(Duration.standardMinutes(1))
      .keyBy(() => "taps")
      .countByKey()
      .forEach(console.log);
  output: |
    KV{taps, 1}
    KV{taps, 2}
