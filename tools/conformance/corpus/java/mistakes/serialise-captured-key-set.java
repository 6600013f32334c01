import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.Filter;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    Map<String, Integer> crews = new HashMap<>(Map.of("Tern", 4));
    Set<String> known = crews.keySet();
    p.apply(Create.of("Tern")).apply(Filter.by((String boat) -> known.contains(boat)))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
