import java.util.ArrayList;
import java.util.List;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.join.CoGbkResult;
import org.apache.beam.sdk.transforms.join.CoGroupByKey;
import org.apache.beam.sdk.transforms.join.KeyedPCollectionTuple;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TupleTag;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    TupleTag<String> fruitTag = new TupleTag<>();
    TupleTag<String> countryTag = new TupleTag<>();
    MapElements<String, KV<String, String>> byLetter = MapElements
        .into(TypeDescriptors.kvs(TypeDescriptors.strings(), TypeDescriptors.strings()))
        .via(word -> KV.of(word.substring(0, 1), word));
    PCollection<KV<String, String>> fruits =
        pipeline.apply("Fruits", Create.of("apple", "banana", "blueberry")).apply("A", byLetter);
    PCollection<KV<String, String>> countries =
        pipeline.apply("Countries", Create.of("austria", "chile")).apply("B", byLetter);

    KeyedPCollectionTuple.of(fruitTag, fruits)
        .and(countryTag, countries)
        .apply(CoGroupByKey.create())
        .apply(ParDo.of(new DoFn<KV<String, CoGbkResult>, String>() {
          @ProcessElement
          public void processElement(@Element KV<String, CoGbkResult> row, OutputReceiver<String> out) {
            List<String> names = new ArrayList<>();
            row.getValue().getAll(fruitTag).forEach(names::add);
            names.sort(null);
            out.output(row.getKey() + names + row.getValue().getOnly(countryTag, "none"));
          }
        }))
        .apply(Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
