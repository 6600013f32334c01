import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.Filter;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  int floor = 1;

  void build(Pipeline p) {
    int low = floor;
    p.apply(Create.of(1, 2)).apply(Filter.by((Integer n) -> n > low)).apply(ParDo.of(new Show<>()));
  }

  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    new Main().build(p);
    p.run().waitUntilFinish();
  }
}
