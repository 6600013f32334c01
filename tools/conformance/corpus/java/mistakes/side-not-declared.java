import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.View;
import org.apache.beam.sdk.values.PCollectionView;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollectionView<Integer> floor = p.apply(Create.of(1)).apply(View.asSingleton());
    p.apply(Create.of(2)).apply(ParDo.of(new DoFn<Integer, Void>() {
      @ProcessElement
      public void process(ProcessContext c) {
        System.out.println(c.element() > c.sideInput(floor));
      }
    }));
    p.run().waitUntilFinish();
  }
}
