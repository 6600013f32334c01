title: Sliding windows
summary: Windows of one size that start every period, so that they overlap and an element is in several.
lessons: [sliding-windows]

java:
  names: [SlidingWindows.of]
  code: |
    pipeline
        .apply(Create.of(5, 20, 70))
        .apply(WithTimestamps.of((Integer second) -> Instant.ofEpochSecond(second)))
        .apply(Window.into(
            SlidingWindows.of(Duration.standardMinutes(1)).every(Duration.standardSeconds(30))))
        .apply(WithKeys.of("taps"))
        .apply(Count.perKey())
        .apply(Log.ofElements());
  output: |
    KV{taps, 1}  Window:[1970-01-01T00:00:30.000Z..1970-01-01T00:01:30.000Z)
    KV{taps, 1}  Window:[1970-01-01T00:01:00.000Z..1970-01-01T00:02:00.000Z)
    KV{taps, 2}  Window:[1969-12-31T23:59:30.000Z..1970-01-01T00:00:30.000Z)
    KV{taps, 2}  Window:[1970-01-01T00:00:00.000Z..1970-01-01T00:01:00.000Z)

python:
  names: [SlidingWindows]
  code: |
    (
        p
        | beam.Create([5, 20, 70])
        | beam.Map(lambda second: beam.window.TimestampedValue("taps", second))
        | beam.WindowInto(beam.window.SlidingWindows(60, 30))
        | beam.combiners.Count.PerElement()
        | beam.Map(print)
    )
  output: |
    ('taps', 1)
    ('taps', 1)
    ('taps', 2)
    ('taps', 2)

go:
  names: [window.NewSlidingWindows]
  code: |
    func stamp(second int) (beam.EventTime, string) {
    	return mtime.FromMilliseconds(int64(second) * 1000), "taps"
    }

    taps := beam.ParDo(s, stamp, beam.Create(s, 5, 20, 70))
    windowed := beam.WindowInto(s, window.NewSlidingWindows(30*time.Second, time.Minute), taps)
    debug.Print(s, stats.Count(s, windowed))
  output: |
    Elm: (taps,1)
    Elm: (taps,1)
    Elm: (taps,2)
    Elm: (taps,2)

typescript:
  names: [slidingWindows]
  code: |
    root
      .apply(beam.create([5, 20, 70]))
      .apply(
        beam.assignTimestamps((second) => Long.fromNumber(second * 1000)),
      )
      .apply(beam.windowInto(beam.slidingWindows(60, 30)))
      .apply(beam.countGlobally())
      .map(console.log);
  output: |
    1
    1
    2
    2

kio:
  names: [withSlidingWindow]
  code: |
    kio
      .parallelize([5, 20, 70])
      .withTimestamps((second) => second * 1000)
      .withSlidingWindow(
        Duration.standardMinutes(1),
        Duration.standardSeconds(30),
      )
      .keyBy(() => "taps")
      .countByKey()
      .forEach(console.log);
  output: |
    KV{taps, 1}
    KV{taps, 1}
    KV{taps, 2}
    KV{taps, 2}
