import java.util.List;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Rule {}

  static class Apply extends DoFn<String, Integer> {
    private final List<Rule> rules = List.of(new Rule());

    @ProcessElement
    public void process(OutputReceiver<Integer> out) {
      out.output(rules.size());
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
    p.apply(Create.of("kelp")).apply(ParDo.of(new Apply()))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
