import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.*;
import org.apache.beam.sdk.values.*;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("kelp"))
        .apply(
            MapElements.into(TypeDescriptors.longs())
                .via(word -> word.length()));
    p.run().waitUntilFinish();
  }
}
