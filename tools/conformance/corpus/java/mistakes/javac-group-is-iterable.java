import java.util.List;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<KV<String, Integer>> pairs = p.apply(Create.of(KV.of("a", 1)));
    PCollection<KV<String, List<Integer>>> groups = pairs.apply(GroupByKey.create());
    p.run().waitUntilFinish();
  }
}
