import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.View;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionView;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    PCollection<Integer> numbers = pipeline.apply(Create.of(1, 2));
    PCollectionView<Integer> only = numbers.apply(View.asSingleton());
    numbers.apply(ParDo.of(new DoFn<Integer, Void>() {
      @ProcessElement
      public void processElement(ProcessContext c) {
        System.out.println(c.sideInput(only));
      }
    }).withSideInputs(only));
    pipeline.run().waitUntilFinish();
  }
}
