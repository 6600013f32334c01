import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Loosen extends DoFn<String, Object> {
    @ProcessElement
    public void process(@Element String word, OutputReceiver<Object> out) {
      out.output(word);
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
    p.apply(Create.of("kelp")).apply(ParDo.of(new Loosen()))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
