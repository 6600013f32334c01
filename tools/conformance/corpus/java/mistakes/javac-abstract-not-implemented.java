import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Combine;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Total extends Combine.CombineFn<Integer, Integer, Integer> {
    public Integer createAccumulator() { return 0; }

    public Integer addInput(Integer total, Integer n) { return total + n; }

    public Integer extractOutput(Integer total) { return total; }
  }

  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(1, 2)).apply(Combine.globally(new Total()))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
