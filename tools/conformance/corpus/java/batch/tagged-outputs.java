import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.PCollectionTuple;
import org.apache.beam.sdk.values.TupleTag;
import org.apache.beam.sdk.values.TupleTagList;

public class Main {
  static final TupleTag<Integer> SMALL = new TupleTag<Integer>() {};

  static final TupleTag<Double> HALVED = new TupleTag<Double>() {};

  static final TupleTag<String> BAD = new TupleTag<String>() {};

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    PCollectionTuple sorted = pipeline
        .apply(Create.of("7", "300", "x"))
        .apply(ParDo.of(new DoFn<String, Integer>() {
          @ProcessElement
          public void processElement(@Element String text, MultiOutputReceiver out, ProcessContext c) {
            try {
              int number = Integer.parseInt(text);
              if (number < 100) out.get(SMALL).output(number);
              else c.output(HALVED, number / 2.0);
            } catch (NumberFormatException e) {
              out.get(BAD).output(e.getMessage());
            }
          }
        }).withOutputTags(SMALL, TupleTagList.of(HALVED).and(BAD)));
    sorted.get(SMALL).apply("A", Log.ofElements("small "));
    sorted.get(HALVED).apply("B", Log.ofElements("halved "));
    sorted.get(BAD).apply("C", Log.ofElements("bad "));
    pipeline.run().waitUntilFinish();
  }
}
