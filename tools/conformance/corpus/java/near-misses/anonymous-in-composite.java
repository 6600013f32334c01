import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.PCollection;

public class Main {
  static class Shout extends PTransform<PCollection<String>, PCollection<String>> {
    @Override
    public PCollection<String> expand(PCollection<String> words) {
      return words.apply(ParDo.of(new DoFn<String, String>() {
        @ProcessElement
        public void process(ProcessContext c) {
          c.output(c.element() + "!");
        }
      }));
    }
  }

  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("kelp")).apply(new Shout())
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
