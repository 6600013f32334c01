title: Scripted stream
summary: Plays elements, the watermark and the clock in an order that you write. A window emits when the watermark passes its end.
lessons: [watermarks]

java:
  names: [TestStream.create]
  code: |
    TestStream<Integer> crates = TestStream.create(VarIntCoder.of())
        .addElements(TimestampedValue.of(1, Instant.ofEpochSecond(50)))
        .advanceWatermarkTo(Instant.ofEpochSecond(70))
        .addElements(TimestampedValue.of(4, Instant.ofEpochSecond(80)))
        .advanceWatermarkToInfinity();

    pipeline
        .apply(crates)
        .apply(Window.into(FixedWindows.of(Duration.standardMinutes(1))))
        .apply(Sum.integersGlobally().withoutDefaults())
        .apply(Log.ofElements());
  output: |
    1  Window:[1970-01-01T00:00:00.000Z..1970-01-01T00:01:00.000Z)
    4  Window:[1970-01-01T00:01:00.000Z..1970-01-01T00:02:00.000Z)

python:
  names: [TestStream]
  code: |
    import apache_beam as beam
    from apache_beam import window
    from apache_beam.options.pipeline_options import PipelineOptions
    from apache_beam.testing.test_stream import TestStream

    crates = (
        TestStream()
        .add_elements([window.TimestampedValue(1, 50)])
        .advance_watermark_to(70)
        .add_elements([window.TimestampedValue(4, 80)])
        .advance_watermark_to_infinity()
    )

    with beam.Pipeline(options=PipelineOptions(streaming=True)) as p:
        windowed = p | crates | beam.WindowInto(window.FixedWindows(60))
        windowed | beam.CombineGlobally(sum).without_defaults() | beam.Map(print)
  output: |
    1
    4

go:
  names: [teststream.Create, teststream.NewConfig]
  code: |
    script := teststream.NewConfig()
    script.AddElements(50_000, 1)
    script.AdvanceWatermark(70_000)
    script.AddElements(80_000, 4)
    script.AdvanceWatermarkToInfinity()

    crates := teststream.Create(s, script)
    debug.Print(s, stats.Sum(s, beam.WindowInto(s, window.NewFixedWindows(time.Minute), crates)))
  output: |
    Elm: 1
    Elm: 4
