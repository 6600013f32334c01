import java.io.Serializable;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Combine;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  static class Unit {}

  static class Total implements Serializable {
    int sum;
    Unit unit = new Unit();
  }

  static class Add extends Combine.CombineFn<Integer, Total, Integer> {
    @Override
    public Total createAccumulator() {
      return new Total();
    }

    @Override
    public Total addInput(Total total, Integer input) {
      total.sum += input;
      return total;
    }

    @Override
    public Total mergeAccumulators(Iterable<Total> totals) {
      Total merged = new Total();
      for (Total total : totals) merged.sum += total.sum;
      return merged;
    }

    @Override
    public Integer extractOutput(Total total) {
      return total.sum;
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(1, 2)).apply(Combine.globally(new Add())).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
