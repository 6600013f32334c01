import java.io.Serializable;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.TypeDescriptor;

public class Main {
  static class Engine {}

  static class Boat implements Serializable {
    Engine engine = new Engine();
  }

  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("Tern"))
        .apply(MapElements.into(TypeDescriptor.of(Boat.class)).via((String name) -> new Boat()))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
