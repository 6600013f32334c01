import java.io.IOException;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    try {
      p.apply(Create.of(1));
    } catch (IOException e) {
      System.out.println("failed");
    }
    p.run().waitUntilFinish();
  }
}
