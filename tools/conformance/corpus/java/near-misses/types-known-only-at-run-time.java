import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.WithKeys;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptor;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  static class Convert<T> extends PTransform<PCollection<String>, PCollection<KV<T, T>>> {
    private final Class<T> type;
    private final T key;

    Convert(Class<T> type, T key) {
      this.type = type;
      this.key = key;
    }

    @Override
    public PCollection<KV<T, T>> expand(PCollection<String> words) {
      return words.apply(MapElements.into(TypeDescriptor.of(type)).via((String word) -> key)).apply(WithKeys.of(key));
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("ash")).apply(new Convert<>(Integer.class, 4)).apply(Count.perKey()).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
