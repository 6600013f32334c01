import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.TupleTag;
import org.apache.beam.sdk.values.TupleTagList;

public class Main {
  static final TupleTag<String> KEPT = new TupleTag<String>() {};

  static class Pass extends DoFn<String, String> {
    @ProcessElement
    public void process(ProcessContext c) {
      c.output(c.element());
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("ash")).apply(ParDo.of(new Pass()).withOutputTags(KEPT, TupleTagList.of(KEPT)));
    p.run().waitUntilFinish();
  }
}
