import java.util.Arrays;
import java.util.List;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Combine;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Latest;
import org.apache.beam.sdk.transforms.Reify;
import org.apache.beam.sdk.transforms.windowing.FixedWindows;
import org.apache.beam.sdk.transforms.windowing.Window;
import org.apache.beam.sdk.values.PCollection;
import org.joda.time.Duration;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    List<Long> millis = Arrays.asList(1_000L, 61_000L, 62_000L);
    PCollection<String> calls = pipeline.apply(Create.timestamped(Arrays.asList("a", "b", "c"), millis));
    calls.apply(Latest.globally()).apply("A", Log.ofElements("latest "));
    calls.apply(Reify.timestamps()).apply("B", Log.ofElements());
    calls
        .apply(Window.into(FixedWindows.of(Duration.standardMinutes(1))))
        .apply(Combine.globally(Count.<String>combineFn()).withoutDefaults())
        .apply("C", Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
