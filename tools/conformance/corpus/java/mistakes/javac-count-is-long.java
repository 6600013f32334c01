import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<String> words = p.apply(Create.of("kelp"));
    PCollection<KV<String, Integer>> counts = words.apply(Count.perElement());
    p.run().waitUntilFinish();
  }
}
