import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Combine;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  static class Scale {}

  static class Add extends Combine.BinaryCombineFn<Integer> {
    private final Scale scale = new Scale();

    @Override
    public Integer apply(Integer left, Integer right) {
      return left + right;
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(1, 2)).apply(Combine.globally(new Add())).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
