import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.extensions.joinlibrary.Join;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    PCollection<KV<Integer, String>> boats =
        pipeline.apply("Boats", Create.of(KV.of(1, "Tern"), KV.of(2, "Gull")));
    PCollection<KV<Integer, Double>> fees =
        pipeline.apply("Fees", Create.of(KV.of(1, 3.0), KV.of(1, 4.5), KV.of(3, 9.0)));
    Join.innerJoin(boats, fees).apply("A", Log.ofElements("inner "));
    Join.fullOuterJoin(boats, fees, "?", 0.0).apply("B", Log.ofElements("outer "));
    pipeline.run().waitUntilFinish();
  }
}
