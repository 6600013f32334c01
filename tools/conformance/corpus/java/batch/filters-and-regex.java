import java.util.Arrays;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Filter;
import org.apache.beam.sdk.transforms.FlatMapElements;
import org.apache.beam.sdk.transforms.Regex;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());
    PCollection<String> lines = pipeline.apply(Create.of("pier 12", "dock 7", "no number", ""));
    lines.apply(Regex.findKV("(\\w+) (\\d+)", 1, 2)).apply("A", Log.ofElements("pair "));
    lines.apply(Regex.matches("\\w+ \\d")).apply("B", Log.ofElements("whole "));
    lines.apply(Regex.split("\\s")).apply(Filter.greaterThan("no")).apply("C", Log.ofElements("word "));
    lines
        .apply("Words", FlatMapElements.into(TypeDescriptors.strings()).via(line -> Arrays.asList(line.split(" "))))
        .apply("Short", Filter.by(word -> !word.isEmpty() && word.length() % 2 == 1))
        .apply("D", Log.ofElements("odd "));
    pipeline.run().waitUntilFinish();
  }
}
