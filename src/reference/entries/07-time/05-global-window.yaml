title: Global window
summary: One window for all of time. Every element starts in it, and this puts windowed ones back.
lessons: [fixed-windows]

java:
  names: [GlobalWindows]
  code: |
    pipeline
        .apply(Create.of(5, 20, 70))
        .apply(WithTimestamps.of((Integer second) -> Instant.ofEpochSecond(second)))
        .apply(Window.into(new GlobalWindows()))
        .apply(WithKeys.of("taps"))
        .apply(Count.perKey())
        .apply(Log.ofElements());
  output: |
    KV{taps, 3}

python:
  names: [GlobalWindows]
  code: |
    (
        p
        | beam.Create([5, 20, 70])
        | beam.Map(lambda second: beam.window.TimestampedValue("taps", second))
        | beam.WindowInto(beam.window.GlobalWindows())
        | beam.combiners.Count.PerElement()
        | beam.Map(print)
    )
  output: |
    ('taps', 3)

go:
  names: [window.NewGlobalWindows]
  code: |
    func stamp(second int) (beam.EventTime, string) {
    	return mtime.FromMilliseconds(int64(second) * 1000), "taps"
    }

    taps := beam.ParDo(s, stamp, beam.Create(s, 5, 20, 70))
    windowed := beam.WindowInto(s, window.NewGlobalWindows(), taps)
    debug.Print(s, stats.Count(s, windowed))
  output: |
    Elm: (taps,3)

typescript:
  names: [globalWindows]
  code: |
    root
      .apply(beam.create([5, 20, 70]))
      .apply(
        beam.assignTimestamps((second) => Long.fromNumber(second * 1000)),
      )
      .apply(beam.windowInto(beam.globalWindows()))
      .apply(beam.countGlobally())
      .map(console.log);
  output: |
    3

kio:
  names: [withGlobalWindow]
  code: |
    kio
      .parallelize([5, 20, 70])
      .withTimestamps((second) => second * 1000)
      .withGlobalWindow()
      .keyBy(() => "taps")
      .countByKey()
      .forEach(console.log);
  output: |
    KV{taps, 3}
