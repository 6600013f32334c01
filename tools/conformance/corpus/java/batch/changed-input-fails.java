import java.util.ArrayList;
import java.util.List;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    pipeline
        .apply(Create.of(KV.of("a", 1)))
        .apply(MapElements.into(TypeDescriptors.lists(TypeDescriptors.integers()))
            .via(pair -> new ArrayList<>(List.of(pair.getValue()))))
        .apply(ParDo.of(new DoFn<List<Integer>, Integer>() {
          @ProcessElement
          public void processElement(@Element List<Integer> numbers, OutputReceiver<Integer> out) {
            numbers.add(2);
            out.output(numbers.size());
          }
        }))
        .apply(Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
