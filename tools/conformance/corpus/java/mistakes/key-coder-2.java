import java.io.Serializable;
import java.util.Objects;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.*;
import org.apache.beam.sdk.values.*;

public class Main {
  static class Team implements Serializable {
    final String name;
    Team(String name) { this.name = name; }
    @Override public boolean equals(Object o) { return o instanceof Team && ((Team) o).name.equals(name); }
    @Override public int hashCode() { return Objects.hash(name); }
  }
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("red", "red", "blue"))
        .apply(ParDo.of(new DoFn<String, KV<Team, Integer>>() {
          @ProcessElement public void go(ProcessContext c) { c.output(KV.of(new Team(c.element()), 1)); }
        }))
        .apply(Sum.integersPerKey())
        .apply(ParDo.of(new DoFn<KV<Team, Integer>, Void>() {
          @ProcessElement public void go(ProcessContext c) { System.out.println(c.element().getKey().name + " " + c.element().getValue()); }
        }));
    p.run().waitUntilFinish();
  }
}
