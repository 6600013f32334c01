import java.util.List;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.View;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionView;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<Integer> numbers = p.apply(Create.of(2, 1));
    PCollectionView<List<Integer>> all = numbers.apply(View.asList());
    numbers.apply(ParDo.of(new DoFn<Integer, Integer>() {
      @ProcessElement
      public void process(ProcessContext c) {
        c.sideInput(all).add(c.element());
      }
    }).withSideInputs(all));
    p.run().waitUntilFinish();
  }
}
