import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class One extends DoFn<String, Long> {
    @ProcessElement
    public void process(ProcessContext c) {
      c.output(1);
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
    p.apply(Create.of("kelp")).apply(ParDo.of(new One()))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
