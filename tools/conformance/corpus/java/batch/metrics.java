import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.PipelineResult;
import org.apache.beam.sdk.metrics.Counter;
import org.apache.beam.sdk.metrics.Distribution;
import org.apache.beam.sdk.metrics.DistributionResult;
import org.apache.beam.sdk.metrics.MetricNameFilter;
import org.apache.beam.sdk.metrics.MetricQueryResults;
import org.apache.beam.sdk.metrics.MetricResult;
import org.apache.beam.sdk.metrics.Metrics;
import org.apache.beam.sdk.metrics.MetricsFilter;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Weigh extends DoFn<Integer, Integer> {
    private final Counter heavy = Metrics.counter(Weigh.class, "heavy");
    private final Distribution kilos = Metrics.distribution("cargo", "kilos");

    @ProcessElement
    public void processElement(@Element Integer weight) {
      kilos.update(weight);
      if (weight > 10) heavy.inc();
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    pipeline.apply(Create.of(5, 20, 35)).apply(ParDo.of(new Weigh()));
    PipelineResult result = pipeline.run();
    System.out.println(result.waitUntilFinish());
    MetricQueryResults found = result.metrics().queryMetrics(
        MetricsFilter.builder().addNameFilter(MetricNameFilter.named(Weigh.class, "heavy")).build());
    for (MetricResult<Long> counter : found.getCounters()) {
      System.out.println(counter.getName().getName() + " " + counter.getAttempted());
    }
    for (MetricResult<DistributionResult> each : result.metrics().allMetrics().getDistributions()) {
      System.out.println(each.getName() + " " + each.getCommitted().getMean() + " " + each.getCommitted().getMax());
    }
  }
}
