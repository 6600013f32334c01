title: Metrics
summary: Counts and measures on the side. The runner adds up what all the workers report.

java:
  names: [Metrics.counter, Metrics.distribution, Metrics.gauge]
  code: |
    pipeline.apply(Create.of("gull", "tern")).apply(ParDo.of(new DoFn<String, Void>() {
      private final Counter seen = Metrics.counter("survey", "seen");

      @ProcessElement
      public void process() {
        seen.inc();
      }
    }));

    PipelineResult result = pipeline.run();
    result.waitUntilFinish();
    MetricsFilter survey = MetricsFilter.builder()
        .addNameFilter(MetricNameFilter.inNamespace("survey"))
        .build();
    for (MetricResult<Long> counter : result.metrics().queryMetrics(survey).getCounters()) {
      System.out.println(counter.getAttempted());
    }
  output: |
    2

python:
  names: [Metrics.counter, Metrics.distribution, Metrics.gauge]
  code: |
    import apache_beam as beam
    from apache_beam.metrics import Metrics, MetricsFilter

    seen = Metrics.counter("survey", "seen")

    p = beam.Pipeline()
    p | beam.Create(["gull", "tern"]) | beam.Map(lambda bird: seen.inc())

    result = p.run()
    result.wait_until_finish()
    for counter in result.metrics().query(MetricsFilter().with_name("seen"))["counters"]:
        print(counter.result)
  output: |
    2

go:
  names: [beam.NewCounter, beam.NewDistribution, beam.NewGauge]
  code: |
    var seen = beam.NewCounter("survey", "seen")

    func note(ctx context.Context, bird string) string {
    	seen.Inc(ctx, 1)
    	return bird
    }

    debug.Print(s, beam.ParDo(s, note, beam.Create(s, "gull", "tern")))
  output: |
    Elm: gull
    Elm: tern

typescript:
  names: [counter, distribution]
  code: |
    root.apply(beam.create(["gull", "tern"])).map(
      function note(bird, context) {
        context.seen.increment();
        console.log(bird);
      },
      { seen: beam.counter("seen") },
    );
  output: |
    gull
    tern
