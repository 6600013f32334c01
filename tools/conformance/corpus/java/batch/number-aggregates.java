import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.Max;
import org.apache.beam.sdk.transforms.Mean;
import org.apache.beam.sdk.transforms.Min;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.Sum;
import org.apache.beam.sdk.transforms.Top;
import org.apache.beam.sdk.values.PCollection;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

public class Main {
  static final Logger LOG = LoggerFactory.getLogger("Main");

  static class LogOutput<T> extends DoFn<T, T> {
    private final String prefix;

    LogOutput() {
      this("Processing element");
    }

    LogOutput(String prefix) {
      this.prefix = prefix;
    }

    @ProcessElement
    public void processElement(ProcessContext c) throws Exception {
      LOG.info(prefix + ": {}", c.element());
      c.output(c.element());
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    PCollection<Integer> whole = pipeline.apply("Whole", Create.of(Integer.MAX_VALUE, 1, 4));
    PCollection<Double> fractions = pipeline.apply("Fractions", Create.of(1.5, 2.5, 8.0));
    whole.apply("Sum", Sum.integersGlobally()).apply("A", ParDo.of(new LogOutput<>("wrapped")));
    whole.apply("Mean", Mean.globally()).apply("B", ParDo.of(new LogOutput<>()));
    fractions.apply("Total", Sum.doublesGlobally()).apply("C", ParDo.of(new LogOutput<Double>("sum")));
    fractions.apply("Max", Max.doublesGlobally()).apply("D", ParDo.of(new LogOutput<>("max")));
    fractions.apply("Min", Min.globally()).apply("E", ParDo.of(new LogOutput<>("min")));
    fractions.apply("Top", Top.largest(2)).apply("F", ParDo.of(new LogOutput<>("top")));
    pipeline.run().waitUntilFinish();
  }
}
