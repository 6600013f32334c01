import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.PBegin;
import org.apache.beam.sdk.values.PCollection;

public class Main {
  static class Tally<T> extends PTransform<PCollection<T>, PCollection<String>> {
    private final String unit;

    private Tally(String unit) {
      super("Tally of " + unit);
      this.unit = unit;
    }

    static <T> Tally<T> of(String unit) {
      return new Tally<>(unit);
    }

    @Override
    public PCollection<String> expand(PCollection<T> input) {
      return input.apply(Count.globally()).apply(ParDo.of(new DoFn<Long, String>() {
        private int calls;

        @ProcessElement
        public void processElement(ProcessContext c) {
          c.output(c.element() + " " + unit + " after " + calls++);
        }
      }));
    }
  }

  static class Crates extends PTransform<PBegin, PCollection<Double>> {
    @Override
    public PCollection<Double> expand(PBegin begin) {
      return begin.apply(Create.of(1.0, 2.0));
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    pipeline.apply(new Crates()).apply(Tally.of("crates")).apply(Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
