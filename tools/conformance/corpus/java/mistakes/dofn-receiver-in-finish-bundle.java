import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Footer extends DoFn<String, String> {
    @ProcessElement
    public void process() {}

    @FinishBundle
    public void finish(OutputReceiver<String> out) {
      out.output("end");
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("ash")).apply(ParDo.of(new Footer()));
    p.run().waitUntilFinish();
  }
}
