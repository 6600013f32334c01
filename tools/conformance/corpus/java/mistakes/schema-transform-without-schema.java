import java.io.Serializable;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.schemas.transforms.Select;
import org.apache.beam.sdk.transforms.Create;

public class Main {
  record Boat(String name) implements Serializable {}

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(new Boat("Tern"))).apply(Select.fieldNames("name"));
    p.run().waitUntilFinish();
  }
}
