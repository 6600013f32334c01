import java.util.List;
import java.util.Map;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.Mean;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.View;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionView;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  static class Label extends DoFn<String, String> {
    @ProcessElement
    public void process(
        @Element String code, @SideInput("ports") Map<String, String> ports, OutputReceiver<String> out) {
      out.output(ports.getOrDefault(code, "unknown") + " of " + ports.size());
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    PCollectionView<Map<String, String>> ports =
        pipeline.apply("Ports", Create.of(Map.of("OB", "Oban", "WK", "Wick"))).apply(View.asMap());
    PCollection<String> codes = pipeline.apply("Codes", Create.of("OB", "XYZW"));
    codes.apply(ParDo.of(new Label()).withSideInput("ports", ports)).apply("A", Log.ofElements());

    PCollection<Integer> lengths = codes.apply(MapElements.into(TypeDescriptors.integers()).via(String::length));
    PCollectionView<Double> mean = lengths.apply(Mean.<Integer>globally().asSingletonView());
    PCollectionView<List<Integer>> all = lengths.apply(View.asList());
    lengths
        .apply("Compare", ParDo.of(new DoFn<Integer, String>() {
          @ProcessElement
          public void processElement(ProcessContext c) {
            double average = c.sideInput(mean);
            c.output(c.element() - average + " " + (average == 3) + " " + c.sideInput(all).size());
          }
        }).withSideInputs(mean, all))
        .apply("B", Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
