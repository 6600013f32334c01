import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.io.GenerateSequence;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.ApproximateQuantiles;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.Filter;
import org.apache.beam.sdk.transforms.Flatten;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.Sample;
import org.apache.beam.sdk.transforms.Sum;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    PCollection<Long> numbers = pipeline.apply(GenerateSequence.from(0).to(100));
    numbers.apply("Quantiles", ApproximateQuantiles.globally(5)).apply("A", Log.ofElements());
    numbers.apply("Even", Filter.by(n -> n % 2 == 0)).apply(Sum.longsGlobally()).apply("B", Log.ofElements());
    numbers
        .apply(Sample.fixedSizeGlobally(7))
        .apply(Flatten.iterables())
        .apply("Count", Count.globally())
        .apply("C", Log.ofElements());
    numbers
        .apply("Cube", MapElements.into(TypeDescriptors.longs()).via(n -> n * n * n * 1_000_000_000_000L))
        .apply("Total", Sum.longsGlobally())
        .apply("D", Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
