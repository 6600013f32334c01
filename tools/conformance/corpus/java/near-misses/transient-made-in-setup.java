import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Rule {
    boolean allows(int n) { return n > 1; }
  }

  static class Apply extends DoFn<Integer, Integer> {
    private transient Rule rule;

    @Setup
    public void setup() {
      rule = new Rule();
    }

    @ProcessElement
    public void process(@Element Integer n, OutputReceiver<Integer> out) {
      if (rule.allows(n)) out.output(n);
    }
  }

  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(1, 2)).apply(ParDo.of(new Apply()))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
