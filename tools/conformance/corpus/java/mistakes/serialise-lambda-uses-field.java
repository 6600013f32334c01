import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Filter;

public class Main {
  int floor = 1;

  void build(Pipeline p) {
    p.apply(Create.of(2)).apply(Filter.by((Integer n) -> n > floor));
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    new Main().build(p);
    p.run().waitUntilFinish();
  }
}
