import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.testing.PAssert;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Filter;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    PCollection<Double> halves = pipeline
        .apply(Create.of(2, 3))
        .apply(MapElements.into(TypeDescriptors.doubles()).via(n -> n / 2.0));
    PAssert.that(halves).containsInAnyOrder(1.5, 1.0);
    PAssert.thatSingleton(halves.apply(Count.globally())).isEqualTo(2L);
    PAssert.that(halves.apply(Filter.lessThan(0.0))).empty();
    pipeline.run().waitUntilFinish();
    System.out.println("all hold");
  }
}
