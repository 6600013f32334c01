import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.DoubleCoder;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.StringUtf8Coder;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Combine;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Distinct;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.Keys;
import org.apache.beam.sdk.transforms.KvSwap;
import org.apache.beam.sdk.transforms.MapValues;
import org.apache.beam.sdk.transforms.Max;
import org.apache.beam.sdk.transforms.Mean;
import org.apache.beam.sdk.transforms.ToString;
import org.apache.beam.sdk.transforms.Top;
import org.apache.beam.sdk.transforms.Values;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    PCollection<KV<String, Integer>> catches = pipeline.apply(
        Create.of(KV.of("🐟", 3), KV.of("🐟", 5), KV.of("🦀", 1), KV.of("🐟", 4)));
    catches.apply("Count", Count.perKey()).apply("A", Log.ofElements("count "));
    catches.apply("Mean", Mean.perKey()).apply("B", Log.ofElements("mean "));
    catches.apply("Top", Top.smallestPerKey(2)).apply("C", Log.ofElements("least "));
    catches.apply("Fold", Combine.perKey((Integer a, Integer b) -> a * b)).apply("D", Log.ofElements("product "));
    catches
        .apply(GroupByKey.create())
        .apply(Combine.groupedValues(Max.ofIntegers()))
        .apply(KvSwap.create())
        .apply(ToString.kvs(":"))
        .apply("E", Log.ofElements());
    catches.apply(Keys.create()).apply(Distinct.create()).apply("F", Log.ofElements("key "));
    catches
        .apply(MapValues.into(TypeDescriptors.doubles()).via(kilos -> kilos * 2.0))
        .setCoder(KvCoder.of(StringUtf8Coder.of(), DoubleCoder.of()))
        .apply(Values.create())
        .apply("G", Log.ofElements("double "));
    pipeline.run().waitUntilFinish();
  }
}
