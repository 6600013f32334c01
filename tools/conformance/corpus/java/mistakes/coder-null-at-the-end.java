import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("kelp"))
        .apply(MapElements.into(TypeDescriptors.strings()).via((String word) -> null));
    p.run().waitUntilFinish();
  }
}
