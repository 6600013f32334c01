import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.windowing.SlidingWindows;
import org.apache.beam.sdk.transforms.windowing.Window;
import org.joda.time.Duration;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(1))
        .apply(Window.into(SlidingWindows.of(Duration.standardMinutes(2))
            .every(Duration.standardSeconds(30))
            .withOffset(Duration.standardSeconds(45))));
    p.run().waitUntilFinish();
  }
}
