import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.SimpleFunction;
import org.apache.beam.sdk.values.PCollection;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  static class Tag extends PTransform<PCollection<String>, PCollection<String>> {
    private final PCollection<String> other;

    Tag(PCollection<String> other) {
      this.other = other;
    }

    @Override
    public PCollection<String> expand(PCollection<String> input) {
      return input.apply(MapElements.via(new SimpleFunction<String, String>() {
        @Override
        public String apply(String word) {
          return word + "!";
        }
      }));
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<String> words = p.apply(Create.of("ash"));
    words.apply(new Tag(words)).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
