import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Sets;
import org.apache.beam.sdk.values.PCollection;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    PCollection<String> left = pipeline.apply("Left", Create.of("a", "a", "b", "c"));
    PCollection<String> right = pipeline.apply("Right", Create.of("a", "c", "c", "d"));
    left.apply("Both", Sets.intersectDistinct(right)).apply("A", Log.ofElements("both "));
    left.apply("Only", Sets.exceptAll(right)).apply("B", Log.ofElements("only "));
    left.apply("Either", Sets.unionDistinct(right)).apply("C", Log.ofElements("either "));
    pipeline.run().waitUntilFinish();
  }
}
