import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.View;
import org.apache.beam.sdk.values.PCollection;

public class Main {
  static class Above extends DoFn<Integer, Integer> {
    @ProcessElement
    public void process(@Element Integer n, @SideInput("floors") Iterable<Integer> floors, OutputReceiver<Integer> out) {
      out.output(n);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<Integer> numbers = p.apply(Create.of(1, 2));
    numbers.apply(ParDo.of(new Above()).withSideInput("floors", numbers.apply(View.asList())));
    p.run().waitUntilFinish();
  }
}
