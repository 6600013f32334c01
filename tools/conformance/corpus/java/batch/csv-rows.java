import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.DoubleCoder;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.StringUtf8Coder;
import org.apache.beam.sdk.io.TextIO;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Filter;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.SerializableFunction;
import org.apache.beam.sdk.transforms.Sum;
import org.apache.beam.sdk.transforms.WithKeys;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  static Double tryParseFare(String[] fields) {
    try {
      return Double.parseDouble(fields.length > 2 ? fields[2] : null);
    } catch (NumberFormatException | NullPointerException e) {
      return 0.0;
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    pipeline
        .apply(TextIO.read().from("data/fares.csv"))
        .apply(Filter.by(line -> !line.startsWith("boat")))
        .apply(MapElements.into(TypeDescriptors.doubles()).via(line -> tryParseFare(line.split(","))))
        .apply(WithKeys.of(new SerializableFunction<Double, String>() {
          @Override
          public String apply(Double fare) {
            return fare >= 15 ? "above" : "below";
          }
        }))
        .setCoder(KvCoder.of(StringUtf8Coder.of(), DoubleCoder.of()))
        .apply(Sum.doublesPerKey())
        .apply(Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
