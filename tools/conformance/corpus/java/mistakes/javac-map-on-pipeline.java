import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(MapElements.into(TypeDescriptors.strings()).via((String word) -> word + "!"));
    p.run().waitUntilFinish();
  }
}
