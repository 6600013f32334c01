import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.StringUtf8Coder;
import org.apache.beam.sdk.io.TextIO;
import org.apache.beam.sdk.testing.TestStream;
import org.apache.beam.sdk.transforms.windowing.FixedWindows;
import org.apache.beam.sdk.transforms.windowing.Window;
import org.apache.beam.sdk.values.TimestampedValue;
import org.joda.time.Duration;
import org.joda.time.Instant;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(TestStream.create(StringUtf8Coder.of())
            .addElements(TimestampedValue.of("tick", new Instant(2000)))
            .advanceWatermarkToInfinity())
        .apply(Window.into(FixedWindows.of(Duration.standardMinutes(1))))
        .apply(TextIO.write().to("ticks").withWindowedWrites());
    p.run().waitUntilFinish();
  }
}
