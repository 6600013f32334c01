import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Scale extends DoFn<Integer, Integer> {
    private final int factor;

    Scale(int factor) {}

    @ProcessElement
    public void process(@Element Integer n, OutputReceiver<Integer> out) {
      out.output(n * factor);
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
    p.apply(Create.of(1)).apply(ParDo.of(new Scale(3)))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
