import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.VarIntCoder;
import org.apache.beam.sdk.testing.TestStream;
import org.apache.beam.sdk.transforms.View;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(TestStream.create(VarIntCoder.of()).addElements(1).advanceWatermarkToInfinity())
        .apply(View.asList());
    p.run().waitUntilFinish();
  }
}
