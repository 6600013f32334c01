import java.util.Comparator;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Top;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("kelp", "dulse")).apply(Top.of(1, Comparator.comparing(String::length)));
    p.run().waitUntilFinish();
  }
}
