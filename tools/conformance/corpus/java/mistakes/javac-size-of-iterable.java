import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<KV<String, Iterable<Integer>>> groups =
        p.apply(Create.of(KV.of("a", 1))).apply(GroupByKey.create());
    groups.apply(MapElements.into(TypeDescriptors.integers()).via(group -> group.getValue().size()));
    p.run().waitUntilFinish();
  }
}
