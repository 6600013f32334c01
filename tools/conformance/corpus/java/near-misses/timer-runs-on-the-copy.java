import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.state.TimeDomain;
import org.apache.beam.sdk.state.Timer;
import org.apache.beam.sdk.state.TimerSpec;
import org.apache.beam.sdk.state.TimerSpecs;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.KV;
import org.joda.time.Instant;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  static class Remind extends DoFn<KV<String, Integer>, String> {
    @TimerId("due")
    private final TimerSpec due = TimerSpecs.timer(TimeDomain.EVENT_TIME);

    private transient String greeting;

    @Setup
    public void setup(PipelineOptions options) {
      greeting = "due";
    }

    @ProcessElement
    public void process(@TimerId("due") Timer timer) {
      timer.set(new Instant(5));
    }

    @OnTimer("due")
    public void fire(OutputReceiver<String> out) {
      out.output(greeting);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(KV.of("a", 1))).apply(ParDo.of(new Remind())).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
