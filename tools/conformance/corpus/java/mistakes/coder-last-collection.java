import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.values.TypeDescriptor;

public class Main {
  record Boat(String name) {}

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("Tern")).apply(MapElements.into(TypeDescriptor.of(Boat.class)).via(Boat::new));
    p.run().waitUntilFinish();
  }
}
