import java.util.stream.StreamSupport;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.StringUtf8Coder;
import org.apache.beam.sdk.coders.VarIntCoder;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.state.BagState;
import org.apache.beam.sdk.state.StateSpec;
import org.apache.beam.sdk.state.StateSpecs;
import org.apache.beam.sdk.state.TimeDomain;
import org.apache.beam.sdk.state.Timer;
import org.apache.beam.sdk.state.TimerSpec;
import org.apache.beam.sdk.state.TimerSpecs;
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

  static class Flush extends DoFn<KV<String, Integer>, String> {
    private static final String BUFFER = "buffer";

    @StateId(BUFFER)
    private final StateSpec<BagState<Integer>> bufferSpec = StateSpecs.bag();

    @TimerId("end")
    private final TimerSpec endSpec = TimerSpecs.timer(TimeDomain.EVENT_TIME);

    @ProcessElement
    public void process(
        @Element KV<String, Integer> pair,
        BoundedWindow window,
        @StateId(BUFFER) BagState<Integer> buffer,
        @TimerId("end") Timer end) {
      buffer.add(pair.getValue());
      end.set(window.maxTimestamp());
    }

    @OnTimer("end")
    public void flush(@Key String key, @StateId("buffer") BagState<Integer> buffer, OutputReceiver<String> out) {
      out.output(key + StreamSupport.stream(buffer.read().spliterator(), false).sorted().toList());
      buffer.clear();
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    TestStream<KV<String, Integer>> stream =
        TestStream.create(KvCoder.of(StringUtf8Coder.of(), VarIntCoder.of()))
            .addElements(at(1, "a", 1))
            .addElements(at(4, "a", 2))
            .addElements(at(5, "b", 4))
            .advanceWatermarkTo(time(10))
            .addElements(at(12, "a", 8))
            .advanceWatermarkToInfinity();

    pipeline
        .apply(stream)
        .apply(Window.into(FixedWindows.of(Duration.standardSeconds(10))))
        .apply(ParDo.of(new Flush()))
        .apply(ParDo.of(new Show<>()));
    pipeline.run().waitUntilFinish();
  }
}
