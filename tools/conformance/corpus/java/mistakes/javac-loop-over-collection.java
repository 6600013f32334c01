import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.values.PCollection;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<String> words = p.apply(Create.of("kelp"));
    for (String word : words) System.out.println(word);
    p.run().waitUntilFinish();
  }
}
