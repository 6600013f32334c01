import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Min;
import org.apache.beam.sdk.transforms.Top;
import org.apache.beam.sdk.transforms.WithKeys;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  static class ByLength implements Comparator<String>, Serializable {
    @Override
    public int compare(String a, String b) {
      return a.length() != b.length() ? a.length() - b.length() : b.compareTo(a);
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    PCollection<String> birds = pipeline.apply(Create.of("tern", "puffin", "auk", "gull", "Skua"));
    birds.apply("Top", Top.of(3, new ByLength())).apply("A", Log.ofElements());
    birds.apply("Min", Min.globally(new ByLength())).apply("B", Log.ofElements());
    birds.apply("Smallest", Top.smallest(2)).apply("C", Log.ofElements());
    birds
        .apply(WithKeys.of((String bird) -> bird.length()).withKeyType(TypeDescriptors.integers()))
        .apply("By value", Top.of(2, new KV.OrderByValue<Integer, String>()))
        .apply("D", Log.ofElements());
    List<String> local = new ArrayList<>(List.of("bb", "a", "cc"));
    local.sort(new ByLength().reversed());
    System.out.println(local);
    pipeline.run().waitUntilFinish();
  }
}
