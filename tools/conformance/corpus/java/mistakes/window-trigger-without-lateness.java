import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.windowing.AfterWatermark;
import org.apache.beam.sdk.transforms.windowing.FixedWindows;
import org.apache.beam.sdk.transforms.windowing.Window;
import org.joda.time.Duration;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("kelp"))
        .apply(Window.<String>into(FixedWindows.of(Duration.standardMinutes(1)))
            .triggering(AfterWatermark.pastEndOfWindow())
            .discardingFiredPanes());
    p.run().waitUntilFinish();
  }
}
