import java.math.BigInteger;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Combine;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.SerializableFunction;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  static class SumAll implements SerializableFunction<Iterable<Integer>, Integer> {
    @Override
    public Integer apply(Iterable<Integer> input) {
      int sum = 0;
      for (int item : input) sum += item;
      return sum;
    }
  }

  static class Product extends Combine.BinaryCombineFn<BigInteger> {
    @Override
    public BigInteger apply(BigInteger left, BigInteger right) {
      return left.multiply(right);
    }
  }

  static class Longest extends Combine.BinaryCombineDoubleFn {
    public double apply(double left, double right) {
      return Math.max(left, right);
    }

    public double identity() {
      return 0;
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    PCollection<Integer> numbers = pipeline.apply(Create.of(1000000, 2000000, 3000000, 4000000));
    numbers.apply("Class", Combine.globally(new SumAll())).apply("A", Log.ofElements());
    numbers.apply("Reference", Combine.globally(Integer::max)).apply("B", Log.ofElements());
    numbers
        .apply("Big", MapElements.into(TypeDescriptors.bigintegers()).via(n -> BigInteger.valueOf(n)))
        .apply("Product", Combine.globally(new Product()))
        .apply("C", Log.ofElements());
    numbers
        .apply("Double", MapElements.into(TypeDescriptors.doubles()).via(Integer::doubleValue))
        .apply("Longest", Combine.globally(new Longest()))
        .apply("D", Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
