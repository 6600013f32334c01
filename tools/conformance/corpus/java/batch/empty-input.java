import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.VarIntCoder;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.Max;
import org.apache.beam.sdk.transforms.Mean;
import org.apache.beam.sdk.transforms.Min;
import org.apache.beam.sdk.transforms.Sum;
import org.apache.beam.sdk.transforms.Top;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    PCollection<Integer> none = pipeline.apply(Create.empty(VarIntCoder.of()));
    none.apply("Count", Count.globally()).apply("A", Log.ofElements("count "));
    none.apply("Sum", Sum.integersGlobally()).apply("B", Log.ofElements("sum "));
    none.apply("Min", Min.integersGlobally()).apply("C", Log.ofElements("min "));
    none.apply("Mean", Mean.globally()).apply("D", Log.ofElements("mean "));
    none.apply("Top", Top.largest(2)).apply("E", Log.ofElements("top "));
    none.apply("Quiet", Sum.integersGlobally().withoutDefaults()).apply("F", Log.ofElements("quiet "));
    none.apply(MapElements.into(TypeDescriptors.longs()).via(n -> (long) n))
        .apply("Max", Max.longsGlobally())
        .apply("G", Log.ofElements("max "));
    pipeline.run().waitUntilFinish();
  }
}
