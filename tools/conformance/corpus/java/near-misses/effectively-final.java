import java.util.List;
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
    int floor;
    if (args.length > 0) floor = 5;
    else floor = 1;
    for (int ceiling : List.of(4)) {
      p.apply(Create.of(1, 3, 6))
          .apply(Filter.by((Integer n) -> n > floor && n < ceiling))
          .apply(ParDo.of(new Show<>()));
    }
    p.run().waitUntilFinish();
  }
}
