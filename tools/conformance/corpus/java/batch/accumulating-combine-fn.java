import java.io.Serializable;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Combine;
import org.apache.beam.sdk.transforms.Create;

public class Main {
  static class Span implements Combine.AccumulatingCombineFn.Accumulator<Integer, Span, Integer>, Serializable {
    int least = Integer.MAX_VALUE, most = Integer.MIN_VALUE;

    public void addInput(Integer input) {
      least = Math.min(least, input);
      most = Math.max(most, input);
    }

    public void mergeAccumulator(Span other) {
      least = Math.min(least, other.least);
      most = Math.max(most, other.most);
    }

    public Integer extractOutput() {
      return most - least;
    }
  }

  static class SpanFn extends Combine.AccumulatingCombineFn<Integer, Span, Integer> {
    public Span createAccumulator() {
      return new Span();
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    pipeline.apply(Create.of(4, -3, 12)).apply(Combine.globally(new SpanFn())).apply(Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
