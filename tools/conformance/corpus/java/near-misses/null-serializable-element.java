import java.io.Serializable;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.TypeDescriptor;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  record Pier(String name) implements Serializable {}

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("north"))
        .apply(MapElements.into(TypeDescriptor.of(Pier.class)).via((String name) -> null))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
