import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Above extends DoFn<Integer, Boolean> {
    @ProcessElement
    public void process(@Element Integer n, @SideInput("floor") Integer floor) {
      System.out.println(n > floor);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(2)).apply(ParDo.of(new Above()));
    p.run().waitUntilFinish();
  }
}
