import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class When extends DoFn<String, Long> {
    @ProcessElement
    public void process(@Timestamp Long at, OutputReceiver<Long> out) {
      out.output(at);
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
    p.apply(Create.of("kelp")).apply(ParDo.of(new When()))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
