import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.VarIntCoder;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.View;
import org.apache.beam.sdk.values.PCollectionView;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollectionView<Integer> floor = p.apply("None", Create.empty(VarIntCoder.of())).apply(View.asSingleton());
    p.apply(Create.of(1))
        .apply(ParDo.of(new DoFn<Integer, Integer>() {
          @ProcessElement
          public void process(ProcessContext c) {
            c.output(c.sideInput(floor));
          }
        }).withSideInputs(floor));
    p.run().waitUntilFinish();
  }
}
