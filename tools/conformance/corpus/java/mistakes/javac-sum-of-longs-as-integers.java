import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Sum;
import org.apache.beam.sdk.values.PCollection;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<Long> depths = p.apply(Create.of(1L, 2L));
    depths.apply(Sum.integersGlobally());
    p.run().waitUntilFinish();
  }
}
