import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.state.StateSpec;
import org.apache.beam.sdk.state.StateSpecs;
import org.apache.beam.sdk.state.ValueState;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.KV;

public class Main {
  static class Tally {
    int count;
  }

  static class Keep extends DoFn<KV<String, Integer>, String> {
    @StateId("tally")
    private final StateSpec<ValueState<Tally>> spec = StateSpecs.value();

    @ProcessElement
    public void process(@StateId("tally") ValueState<Tally> tally) {
      tally.write(new Tally());
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(KV.of("a", 1))).apply(ParDo.of(new Keep()));
    p.run().waitUntilFinish();
  }
}
