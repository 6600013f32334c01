import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.StringUtf8Coder;
import org.apache.beam.sdk.coders.VarIntCoder;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.testing.TestStream;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.Sum;
import org.apache.beam.sdk.transforms.windowing.AfterPane;
import org.apache.beam.sdk.transforms.windowing.AfterWatermark;
import org.apache.beam.sdk.transforms.windowing.BoundedWindow;
import org.apache.beam.sdk.transforms.windowing.FixedWindows;
import org.apache.beam.sdk.transforms.windowing.IntervalWindow;
import org.apache.beam.sdk.transforms.windowing.PaneInfo;
import org.apache.beam.sdk.transforms.windowing.Window;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.TimestampedValue;
import org.joda.time.Duration;
import org.joda.time.Instant;

public class Main {
  static TimestampedValue<KV<String, Integer>> at(long second, String key, int value) {
    return TimestampedValue.of(KV.of(key, value), time(second));
  }

  static Instant time(long second) {
    return new Instant(second * 1000);
  }

  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void show(@Element T value, @Timestamp Instant time, BoundedWindow window, PaneInfo pane) {
      String where = window instanceof IntervalWindow ? window.toString() : "global";
      System.out.println(value + " at " + time + " in " + where + " " + pane);
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    TestStream<KV<String, Integer>> stream =
        TestStream.create(KvCoder.of(StringUtf8Coder.of(), VarIntCoder.of()))
            .addElements(at(1, "a", 1))
            .addElements(at(2, "a", 2))
            .advanceWatermarkTo(time(10))
            .addElements(at(11, "a", 4))
            .advanceWatermarkToInfinity();

    pipeline
        .apply(stream)
        .apply(Window.<KV<String, Integer>>into(FixedWindows.of(Duration.standardSeconds(10)))
            .triggering(AfterWatermark.pastEndOfWindow()
                .withEarlyFirings(AfterPane.elementCountAtLeast(2))
                .withLateFirings(AfterPane.elementCountAtLeast(1)))
            .withAllowedLateness(Duration.standardSeconds(5))
            .withOnTimeBehavior(Window.OnTimeBehavior.FIRE_IF_NON_EMPTY)
            .discardingFiredPanes())
        .apply(Sum.integersPerKey())
        .apply(ParDo.of(new Show<>()));
    pipeline.run().waitUntilFinish();
  }
}
