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

  static class Back extends DoFn<KV<String, Integer>, String> {
    @TimerId("t") private final TimerSpec spec = TimerSpecs.timer(TimeDomain.EVENT_TIME);

    @ProcessElement
    public void process(@TimerId("t") Timer timer, IntervalWindow w) {
      timer.withOutputTimestamp(w.start()).set(w.maxTimestamp());
    }

    @OnTimer("t")
    public void fire(OnTimerContext c) {
      c.output("at " + c.timestamp().getMillis());
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.timestamped(TimestampedValue.of(KV.of("k", 1), new Instant(5000))))
        .apply(Window.into(FixedWindows.of(Duration.standardMinutes(1))))
        .apply(ParDo.of(new Back()))
        .apply(ParDo.of(new Show<String>()));
    p.run().waitUntilFinish();
  }
}
