import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  class Shout extends DoFn<String, String> {
    @ProcessElement
    public void process(@Element String word, OutputReceiver<String> out) {
      out.output(word + "!");
    }
  }

  void build(Pipeline p) {
    p.apply(Create.of("kelp")).apply(ParDo.of(new Shout()));
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    new Main().build(p);
    p.run().waitUntilFinish();
  }
}
