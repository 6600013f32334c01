import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.*;
import org.apache.beam.sdk.transforms.windowing.*;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("kelp"))
        .apply(Window.into(new GlobalWindows()).discardingFiredPanes());
    p.run().waitUntilFinish();
  }
}
