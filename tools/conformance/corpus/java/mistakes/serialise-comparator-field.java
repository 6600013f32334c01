import java.util.Comparator;
import org.apache.beam.sdk.Pipeline;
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

  static class Order extends DoFn<String, Integer> {
    private final Comparator<String> order = Comparator.comparing(String::length);

    @ProcessElement
    public void process(@Element String word, OutputReceiver<Integer> out) {
      out.output(order.compare(word, "elm"));
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("alder")).apply(ParDo.of(new Order())).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
