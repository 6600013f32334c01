import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.Filter;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Rule {
    boolean allows(int n) { return n > 1; }
  }

  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    Rule rule = new Rule();
    p.apply(Create.of(2)).apply(Filter.by((Integer n) -> rule.allows(n)))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
