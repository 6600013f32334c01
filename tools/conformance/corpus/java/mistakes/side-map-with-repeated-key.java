import java.util.Map;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.View;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollectionView;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollectionView<Map<String, Integer>> crews =
        p.apply(Create.of(KV.of("Tern", 4), KV.of("Tern", 5))).apply(View.asMap());
    p.apply(Create.of("Tern")).apply(ParDo.of(new DoFn<String, Void>() {
      @ProcessElement
      public void process(ProcessContext c) {
        System.out.println(c.sideInput(crews).get(c.element()));
      }
    }).withSideInputs(crews));
    p.run().waitUntilFinish();
  }
}
