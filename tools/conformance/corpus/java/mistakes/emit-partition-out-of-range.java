import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Partition;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(1, 25)).apply(Partition.of(2, (Integer n, int count) -> n / 10));
    p.run().waitUntilFinish();
  }
}
