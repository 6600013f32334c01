title: Triggers
summary: Says when a window emits a pane, and whether each pane repeats what the earlier ones held.
lessons: [triggers]

java:
  names:
    [
      Repeatedly.forever,
      AfterPane.elementCountAtLeast,
      AfterWatermark.pastEndOfWindow,
      AfterProcessingTime.pastFirstElementInPane,
      AfterFirst.of,
      AfterAll.of,
      AfterEach.inOrder,
      DefaultTrigger.of,
      Never.ever,
      Window.configure,
    ]
  code: |
    TestStream<Integer> coins = TestStream.create(VarIntCoder.of())
        .addElements(1).addElements(2).addElements(4)
        .advanceWatermarkToInfinity();

    pipeline
        .apply(coins)
        .apply(Window.<Integer>configure()
            .triggering(Repeatedly.forever(AfterPane.elementCountAtLeast(2)))
            .discardingFiredPanes())
        .apply(Sum.integersGlobally().withoutDefaults())
        .apply(Log.ofElements());
  output: |
    3
    4

python:
  names:
    [
      AfterWatermark,
      AfterCount,
      Repeatedly,
      AfterProcessingTime,
      AfterAny,
      AfterAll,
      AfterEach,
      OrFinally,
      Always,
      DefaultTrigger,
    ]
  code: |
    import apache_beam as beam
    from apache_beam import trigger, window
    from apache_beam.options.pipeline_options import PipelineOptions
    from apache_beam.testing.test_stream import TestStream

    coins = TestStream()
    for coin in [1, 2, 4]:
        coins.add_elements([window.TimestampedValue(coin, 0)])
    coins.advance_watermark_to_infinity()

    with beam.Pipeline(options=PipelineOptions(streaming=True)) as p:
        windowed = p | coins | beam.WindowInto(
            window.FixedWindows(60),
            trigger=trigger.AfterWatermark(early=trigger.AfterCount(2)),
            accumulation_mode=trigger.AccumulationMode.DISCARDING,
        )
        windowed | beam.CombineGlobally(sum).without_defaults() | beam.Map(print)
  output: |
    3
    4

go:
  names:
    [
      trigger.Repeat,
      trigger.AfterCount,
      trigger.AfterEndOfWindow,
      trigger.AfterProcessingTime,
      trigger.AfterAny,
      trigger.AfterAll,
      trigger.AfterEach,
      trigger.OrFinally,
      trigger.Always,
      trigger.Never,
      trigger.Default,
      beam.Trigger,
      beam.PanesDiscard,
      beam.PanesAccumulate,
      beam.AllowedLateness,
    ]
  code: |
    script := teststream.NewConfig()
    for _, coin := range []int{1, 2, 4} {
    	script.AddElements(0, coin)
    }
    script.AdvanceWatermarkToInfinity()

    windowed := beam.WindowInto(s, window.NewFixedWindows(time.Minute), teststream.Create(s, script),
    	beam.Trigger(trigger.Repeat(trigger.AfterCount(2))),
    	beam.PanesDiscard())
    debug.Print(s, stats.Sum(s, windowed))
  output: |
    Elm: 3
    Elm: 4
