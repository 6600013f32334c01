import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.TupleTag;
import org.apache.beam.sdk.values.TupleTagList;

public class Main {
  final TupleTag<String> kept = new TupleTag<String>() {};

  static class Pass extends DoFn<String, String> {
    @ProcessElement
    public void process(ProcessContext c) {
      c.output(c.element());
    }
  }

  void build(Pipeline pipeline) {
    pipeline.apply(Create.of("ash")).apply(ParDo.of(new Pass()).withOutputTags(kept, TupleTagList.empty()));
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    new Main().build(p);
    p.run().waitUntilFinish();
  }
}
