import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.TupleTag;

public class Main {
  static final TupleTag<String> REJECTED = new TupleTag<String>() {};

  static class Reject extends DoFn<String, String> {
    @ProcessElement
    public void process(ProcessContext c) {
      c.output(REJECTED, c.element());
    }
  }

  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("kelp")).apply(ParDo.of(new Reject()))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
