import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.*;
import org.apache.beam.sdk.io.TextIO;
import org.apache.beam.sdk.state.*;
import org.apache.beam.sdk.testing.TestStream;
import org.apache.beam.sdk.transforms.*;
import org.apache.beam.sdk.transforms.windowing.*;
import org.apache.beam.sdk.values.*;
import org.joda.time.Duration;
import org.joda.time.Instant;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T element) {
      System.out.println(element);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.timestamped(TimestampedValue.of("tea", new Instant(5000))))
        .apply(Window.into(FixedWindows.of(Duration.standardDays(1)).withOffset(Duration.standardHours(-5))))
        .apply(Count.perElement())
        .apply(ParDo.of(new Show<KV<String, Long>>()));
    p.run().waitUntilFinish();
  }
}
