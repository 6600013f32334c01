import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Combine;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Tally {
    int total;
  }

  static class Total extends Combine.CombineFn<Integer, Tally, Integer> {
    public Tally createAccumulator() { return new Tally(); }

    public Tally addInput(Tally tally, Integer n) {
      tally.total += n;
      return tally;
    }

    public Tally mergeAccumulators(Iterable<Tally> tallies) {
      Tally merged = new Tally();
      for (Tally tally : tallies) merged.total += tally.total;
      return merged;
    }

    public Integer extractOutput(Tally tally) { return tally.total; }
  }

  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(1, 2)).apply(Combine.globally(new Total()))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
