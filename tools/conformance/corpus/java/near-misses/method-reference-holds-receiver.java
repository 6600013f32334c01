import java.util.HashSet;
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

  private final Set<String> wanted = new HashSet<>(Set.of("ash"));

  void build(Pipeline pipeline) {
    pipeline.apply(Create.of("ash", "elm")).apply(Filter.by(wanted::contains)).apply(ParDo.of(new Show<>()));
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    new Main().build(p); // Show<
    p.run().waitUntilFinish();
  }
}
