import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Flatten;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionList;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<String> words = p.apply(Create.of("kelp"));
    PCollection<Integer> numbers = p.apply(Create.of(1));
    PCollectionList.of(words).and(numbers).apply(Flatten.pCollections());
    p.run().waitUntilFinish();
  }
}
