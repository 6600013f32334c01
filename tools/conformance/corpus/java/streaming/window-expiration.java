import java.util.Set;
import java.util.TreeSet;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.StringUtf8Coder;
import org.apache.beam.sdk.coders.VarIntCoder;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.state.SetState;
import org.apache.beam.sdk.state.StateSpec;
import org.apache.beam.sdk.state.StateSpecs;
import org.apache.beam.sdk.testing.TestStream;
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

  static class Distinctly extends DoFn<KV<String, Integer>, String> {
    @StateId("seen")
    private final StateSpec<SetState<Integer>> seenSpec = StateSpecs.set();

    @ProcessElement
    public void process(@Element KV<String, Integer> pair, @StateId("seen") SetState<Integer> seen) {
      seen.add(pair.getValue());
    }

    @OnWindowExpiration
    public void report(@StateId("seen") SetState<Integer> seen, OutputReceiver<String> out) {
      Set<Integer> sorted = new TreeSet<>();
      seen.read().forEach(sorted::add);
      out.output(sorted.toString());
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    TestStream<KV<String, Integer>> stream =
        TestStream.create(KvCoder.of(StringUtf8Coder.of(), VarIntCoder.of()))
            .addElements(at(1, "a", 1))
            .addElements(at(2, "a", 1))
            .addElements(at(3, "a", 2))
            .advanceWatermarkTo(time(12))
            .addElements(at(4, "a", 4))
            .advanceWatermarkTo(time(20))
            .addElements(at(5, "a", 8))
            .advanceWatermarkToInfinity();

    pipeline
        .apply(stream)
        .apply(Window.<KV<String, Integer>>into(FixedWindows.of(Duration.standardSeconds(10)))
            .withAllowedLateness(Duration.standardSeconds(5))
            .discardingFiredPanes())
        .apply(ParDo.of(new Distinctly()))
        .apply(ParDo.of(new Show<>()));
    pipeline.run().waitUntilFinish();
  }
}
