import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.WithFailures;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    WithFailures.Result<PCollection<Integer>, String> result = pipeline
        .apply(Create.of("4", "0", "x"))
        .apply(MapElements.into(TypeDescriptors.integers())
            .via((String text) -> 12 / Integer.parseInt(text))
            .exceptionsInto(TypeDescriptors.strings())
            .exceptionsVia(failure -> failure.element() + ": " + failure.exception()));
    result.output().apply("A", Log.ofElements());
    result.failures().apply("B", Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
