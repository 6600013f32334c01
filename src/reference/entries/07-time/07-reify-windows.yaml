title: Read windows
summary: Makes an element's window and pane part of its value.
lessons: [fixed-windows, kio-reifying]

java:
  names: [Reify.windows, Reify.windowsInValue]
  code: |
    pipeline
        .apply(Create.timestamped(TimestampedValue.of("bell", Instant.ofEpochSecond(70))))
        .apply(Window.into(FixedWindows.of(Duration.standardMinutes(1))))
        .apply(Reify.windows())
        .apply(ParDo.of(new DoFn<ValueInSingleWindow<String>, Void>() {
          @ProcessElement
          public void process(@Element ValueInSingleWindow<String> sound) {
            System.out.println(sound.getValue() + " " + sound.getWindow());
          }
        }));
  output: |
    bell [1970-01-01T00:01:00.000Z..1970-01-01T00:02:00.000Z)

python:
  names: [Reify.Window, Reify.WindowInValue, DoFn.WindowParam, DoFn.PaneInfoParam]
  code: |
    (
        p
        | beam.Create(["bell"])
        | beam.Map(lambda sound: beam.window.TimestampedValue(sound, 70))
        | beam.WindowInto(beam.window.FixedWindows(60))
        | beam.Reify.Window()
        | beam.MapTuple(lambda sound, time, window: print(sound, window))
    )
  output: |
    bell [60.0, 120.0)

go:
  via: beam.ParDo0
  note: A `beam.ParDo` function reads the window by taking a `beam.Window` first.
  code: |
    func stamp(sound string) (beam.EventTime, string) {
    	return mtime.FromMilliseconds(70_000), sound
    }

    func show(span beam.Window, sound string) {
    	fmt.Println(sound, span)
    }

    sounds := beam.ParDo(s, stamp, beam.Create(s, "bell"))
    beam.ParDo0(s, show, beam.WindowInto(s, window.NewFixedWindows(time.Minute), sounds))
  output: |
    bell [60000:120000)

typescript:
  names: [windowParam, paneInfoParam]
  code: |
    root
      .apply(beam.create(["bell"]))
      .apply(beam.assignTimestamps(() => Long.fromNumber(70_000)))
      .apply(beam.windowInto(beam.fixedWindows(60)))
      .map(
        function show(sound, context) {
          const { start, end } =
            context.window.lookup() as beam.IntervalWindow;
          console.log(sound, start.toNumber(), end.toNumber());
        },
        { window: beam.windowParam() },
      );
  output: |
    bell 60000 120000

kio:
  names: [asWindowed, asWindowedValues]
  code: |
    const sounds = kio
      .parallelize(["bell"])
      .withTimestamps(() => 70_000)
      .withFixedWindow(Duration.standardMinutes(1));

    sounds
      .asWindowed()
      .forEach((sound) => console.log(sound.getValue(), sound.getWindow()));
    sounds
      .keyBy(() => "pier")
      .asWindowedValues()
      .mapValues((sound) => sound.getTimestamp())
      .forEach(console.log);
  output: |
    bell [1970-01-01T00:01:00.000Z..1970-01-01T00:02:00.000Z)
    KV{pier, 1970-01-01T00:01:10.000Z}
