import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.StringUtf8Coder;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.TupleTag;
import org.apache.beam.sdk.values.TupleTagList;

public class Main {
  static final TupleTag<Integer> PARSED = new TupleTag<>();
  static final TupleTag<String> REJECTED = new TupleTag<>();

  static class Reject extends DoFn<String, Integer> {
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
    p.apply(Create.of("twelve"))
        .apply(ParDo.of(new Reject()).withOutputTags(PARSED, TupleTagList.of(REJECTED)))
        .get(REJECTED)
        .setCoder(StringUtf8Coder.of())
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
