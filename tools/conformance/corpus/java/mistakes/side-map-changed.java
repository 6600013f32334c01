import java.util.Map;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.View;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionView;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<KV<String, Integer>> depths = p.apply(Create.of(KV.of("north", 1)));
    PCollectionView<Map<String, Integer>> all = depths.apply(View.asMap());
    depths.apply(ParDo.of(new DoFn<KV<String, Integer>, Integer>() {
      @ProcessElement
      public void process(ProcessContext c) {
        c.sideInput(all).put("south", 2);
      }
    }).withSideInputs(all));
    p.run().waitUntilFinish();
  }
}
