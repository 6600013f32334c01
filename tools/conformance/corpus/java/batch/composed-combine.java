import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Combine;
import org.apache.beam.sdk.transforms.CombineFns;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.Mean;
import org.apache.beam.sdk.transforms.Min;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.SimpleFunction;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.TupleTag;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    TupleTag<Long> leastTag = new TupleTag<>("least");
    TupleTag<Double> meanTag = new TupleTag<>("mean");
    SimpleFunction<Long, Long> same = new SimpleFunction<Long, Long>() {
      @Override
      public Long apply(Long input) {
        return input;
      }
    };
    CombineFns.ComposedCombineFn<Long> both =
        CombineFns.compose().with(same, Min.ofLongs(), leastTag).with(same, Mean.<Long>of(), meanTag);

    pipeline
        .apply(Create.of(KV.of(1L, 2L), KV.of(1L, 6L), KV.of(2L, 5L)))
        .apply(Combine.perKey(both))
        .apply(ParDo.of(new DoFn<KV<Long, CombineFns.CoCombineResult>, String>() {
          @ProcessElement
          public void processElement(ProcessContext c) {
            CombineFns.CoCombineResult result = c.element().getValue();
            c.output(c.element().getKey() + ": " + result.get(leastTag) + ", " + result.get(meanTag));
          }
        }))
        .apply(Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
