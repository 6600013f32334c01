import java.util.ArrayList;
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

  static class Number extends DoFn<String, String> {
    transient int skipped = 7;
    int seen;
    String prefix = "early";

    @ProcessElement
    public void process(@Element String word, OutputReceiver<String> out) {
      out.output(prefix + " " + word + " " + ++seen + " " + skipped);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    Number number = new Number();
    List<String> banned = new ArrayList<>();
    p.apply("Trees", Create.of("ash", "elm"))
        .apply(Filter.by((String word) -> !banned.contains(word)))
        .apply("First", ParDo.of(number))
        .apply("Second", ParDo.of(number))
        .apply(ParDo.of(new Show<>()));
    banned.add("elm");
    number.prefix = "late";
    p.run().waitUntilFinish();
  }
}
