import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.KV;

public class Main {
  static class Pass extends DoFn<KV<String, Integer>, String> {
    @ProcessElement
    public void process(@Key String key, OutputReceiver<String> out) {
      out.output(key);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(KV.of("ash", 1))).apply(ParDo.of(new Pass()));
    p.run().waitUntilFinish();
  }
}
