import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.windowing.BoundedWindow;
import org.apache.beam.sdk.transforms.windowing.IntervalWindow;

public class Main {
  static class Where extends DoFn<String, Boolean> {
    @ProcessElement
    public void process(BoundedWindow window, OutputReceiver<Boolean> out) {
      out.output(window instanceof IntervalWindow);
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
    p.apply(Create.of("kelp")).apply(ParDo.of(new Where()))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
