import org.apache.beam.sdk.Pipeline;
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
  static class Remind extends DoFn<KV<String, Integer>, Void> {
    @TimerId("due")
    private final TimerSpec spec = TimerSpecs.timer(TimeDomain.EVENT_TIME);

    @ProcessElement
    public void process(@TimerId("due") Timer due) {
      due.set(new Instant(1000));
    }

    @OnTimer("due")
    public void fire(@Element KV<String, Integer> pair) {
      System.out.println(pair);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(KV.of("a", 1))).apply(ParDo.of(new Remind()));
    p.run().waitUntilFinish();
  }
}
