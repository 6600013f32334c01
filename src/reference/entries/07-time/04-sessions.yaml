title: Sessions
summary: Windows that grow with each key's activity, and end after a gap with no element.
lessons: [sessions]

java:
  names: [Sessions.withGapDuration]
  code: |
    pipeline
        .apply(Create.of(5, 20, 70))
        .apply(WithTimestamps.of((Integer second) -> Instant.ofEpochSecond(second)))
        .apply(Window.into(Sessions.withGapDuration(Duration.standardSeconds(30))))
        .apply(WithKeys.of("taps"))
        .apply(Count.perKey())
        .apply(Log.ofElements());
  output: |
    KV{taps, 1}  Window:[1970-01-01T00:01:10.000Z..1970-01-01T00:01:40.000Z)
    KV{taps, 2}  Window:[1970-01-01T00:00:05.000Z..1970-01-01T00:00:50.000Z)

python:
  names: [Sessions]
  code: |
    (
        p
        | beam.Create([5, 20, 70])
        | beam.Map(lambda second: beam.window.TimestampedValue("taps", second))
        | beam.WindowInto(beam.window.Sessions(30))
        | beam.combiners.Count.PerElement()
        | beam.Map(print)
    )
  output: |
    ('taps', 1)
    ('taps', 2)

go:
  names: [window.NewSessions]
  code: |
    func stamp(second int) (beam.EventTime, string) {
    	return mtime.FromMilliseconds(int64(second) * 1000), "taps"
    }

    taps := beam.ParDo(s, stamp, beam.Create(s, 5, 20, 70))
    windowed := beam.WindowInto(s, window.NewSessions(30*time.Second), taps)
    debug.Print(s, stats.Count(s, windowed))
  output: |
    Elm: (taps,1)
    Elm: (taps,2)

typescript:
  names: [sessions]
  note: The real package hands sessions to a Python service.
  code: |
    root
      .apply(beam.create([5, 20, 70]))
      .apply(
        beam.assignTimestamps((second) => Long.fromNumber(second * 1000)),
      )
      .apply(beam.windowInto(beam.sessions(30)))
      .apply(beam.countGlobally())
      .map(console.log);
  output: |
    1
    2

kio:
  names: [withSessionWindow]
  code: |
    kio
      .parallelize([5, 20, 70])
      .withTimestamps((second) => second * 1000)
      .withSessionWindow(Duration.standardSeconds(30))
      .keyBy(() => "taps")
      .countByKey()
      .forEach(console.log);
  output: |
    KV{taps, 1}
    KV{taps, 2}
