export const text = `import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.*;
import org.apache.beam.sdk.values.*;

public class Playground {
  public static void main(String[] args) {
    Pipeline pipeline = Pipeline.create();

    pipeline
        .apply(Create.of("to", "be", "or", "not", "to", "be"))
        .apply(Count.perElement())
        .apply(ParDo.of(new DoFn<KV<String, Long>, Void>() {
          @ProcessElement
          public void processElement(@Element KV<String, Long> count) {
            System.out.println(count);
          }
        }));

    pipeline.run();
  }
}
`;
