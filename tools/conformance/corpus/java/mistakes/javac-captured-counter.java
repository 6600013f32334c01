import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    int seen = 0;
    p.apply(Create.of("kelp")).apply(ParDo.of(new DoFn<String, Void>() {
      @ProcessElement
      public void process(@Element String word) {
        seen++;
      }
    }));
    p.run().waitUntilFinish();
  }
}
