import java.util.ArrayList;
import java.util.List;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Filter;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    List<String> seen = new ArrayList<>();
    p.apply(Create.of("kelp")).apply(Filter.by((String word) -> seen.add(word)));
    p.run().waitUntilFinish();
    System.out.println(seen.get(0));
  }
}
