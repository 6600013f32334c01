import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.StringUtf8Coder;
import org.apache.beam.sdk.coders.VarIntCoder;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.testing.TestStream;
import org.apache.beam.sdk.transforms.Combine;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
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
            .addElements(at(2, "b", 1))
            .advanceWatermarkTo(time(30))
            .addElements(at(31, "a", 1))
            .advanceWatermarkToInfinity();

    pipeline
        .apply(stream)
        .apply(Window.into(FixedWindows.of(Duration.standardSeconds(10))))
        .apply(Combine.globally(Count.<KV<String, Integer>>combineFn()).withoutDefaults())
        .apply(ParDo.of(new Show<>()));
    pipeline.run().waitUntilFinish();
  }
}
