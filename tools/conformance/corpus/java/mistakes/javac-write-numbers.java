import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.io.TextIO;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.values.PCollection;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<Integer> numbers = p.apply(Create.of(1));
    numbers.apply(TextIO.write().to("numbers"));
    p.run().waitUntilFinish();
  }
}
