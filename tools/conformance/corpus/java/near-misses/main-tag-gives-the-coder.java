import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.TupleTag;
import org.apache.beam.sdk.values.TupleTagList;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  static final TupleTag<Integer> SIZES = new TupleTag<Integer>() {};

  static class Constant<T> extends DoFn<String, T> {
    private final T value;

    Constant(T value) {
      this.value = value;
    }

    @ProcessElement
    public void process(ProcessContext c) {
      c.output(value);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("ash"))
        .apply(ParDo.of(new Constant<>(3)).withOutputTags(SIZES, TupleTagList.empty()))
        .get(SIZES)
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
