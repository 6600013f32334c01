import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Pass extends DoFn<String, String> {
    @ProcessElement
    public void process(@Element String word, OutputReceiver out) {
      out.output(word);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("ash")).apply(ParDo.of(new Pass()));
    p.run().waitUntilFinish();
  }
}
