import java.util.function.Predicate;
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
    Predicate<Integer> isDeep = n -> n > 1;
    p.apply(Create.of(2)).apply(Filter.by((Integer n) -> isDeep.test(n)))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
