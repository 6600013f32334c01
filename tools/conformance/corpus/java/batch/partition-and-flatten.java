import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Flatten;
import org.apache.beam.sdk.transforms.Mean;
import org.apache.beam.sdk.transforms.Partition;
import org.apache.beam.sdk.transforms.Requirements;
import org.apache.beam.sdk.transforms.Sum;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionList;
import org.apache.beam.sdk.values.PCollectionView;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    PCollection<Integer> numbers = pipeline.apply("Numbers", Create.of(1, 2, 3, 50, 110, 150));
    PCollectionList<Integer> thirds = numbers.apply("Thirds", Partition.of(3, new Partition.PartitionFn<Integer>() {
      public int partitionFor(Integer number, int partitions) {
        return number * partitions / 151;
      }
    }));
    for (int i = 0; i < thirds.size(); i++) {
      thirds.get(i).apply("Log" + i, Log.ofElements(i + ": "));
    }
    PCollectionList.of(thirds.get(0)).and(thirds.get(2)).apply(Flatten.pCollections())
        .apply(Flatten.with(Create.of(-1)))
        .apply(Sum.integersGlobally())
        .apply("Sum", Log.ofElements());

    PCollectionView<Double> mean = numbers.apply("Mean", Mean.<Integer>globally().asSingletonView());
    numbers
        .apply("Halves", Partition.of(
            2, (number, count, c) -> number < c.sideInput(mean) ? 0 : 1, Requirements.requiresSideInputs(mean)))
        .get(1)
        .apply("Above", Log.ofElements("above "));
    pipeline.run().waitUntilFinish();
  }
}
