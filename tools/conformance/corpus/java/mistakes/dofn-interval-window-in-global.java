import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.windowing.IntervalWindow;
import org.joda.time.Instant;

public class Main {
  static class Start extends DoFn<String, Instant> {
    @ProcessElement
    public void process(IntervalWindow window, OutputReceiver<Instant> out) {
      out.output(window.start());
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
    p.apply(Create.of("kelp")).apply(ParDo.of(new Start()))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
