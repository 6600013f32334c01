import java.io.Serializable;
import java.util.Objects;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Combine;
import org.apache.beam.sdk.transforms.Create;

public class Main {
  static class AverageFn extends Combine.CombineFn<Integer, AverageFn.Accum, Double> {
    class Accum implements Serializable {
      int sum = 0;
      int count = 0;

      @Override
      public boolean equals(Object o) {
        if (this == o) return true;
        if (o == null || getClass() != o.getClass()) return false;
        Accum accum = (Accum) o;
        return sum == accum.sum && count == accum.count;
      }

      @Override
      public int hashCode() {
        return Objects.hash(sum, count);
      }
    }

    @Override
    public Accum createAccumulator() {
      return new Accum();
    }

    @Override
    public Accum addInput(Accum accumulator, Integer input) {
      accumulator.sum += input;
      accumulator.count++;
      return accumulator;
    }

    @Override
    public Accum mergeAccumulators(Iterable<Accum> accumulators) {
      Accum merged = createAccumulator();
      for (Accum each : accumulators) {
        merged.sum += each.sum;
        merged.count += each.count;
      }
      return merged;
    }

    @Override
    public Double extractOutput(Accum accumulator) {
      return ((double) accumulator.sum) / accumulator.count;
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    pipeline.apply(Create.of(10, 20, 50, 70, 90)).apply(Combine.globally(new AverageFn())).apply(Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
