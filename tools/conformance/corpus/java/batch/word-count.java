/*
 * Counts the words of a file, in the manner of the SDK's own examples.
 */
package org.example.harbour;

import static org.apache.beam.sdk.values.TypeDescriptors.strings;

import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.io.TextIO;
import org.apache.beam.sdk.metrics.Counter;
import org.apache.beam.sdk.metrics.Metrics;
import org.apache.beam.sdk.options.*;
import org.apache.beam.sdk.options.Validation.Required;
import org.apache.beam.sdk.transforms.*;
import org.apache.beam.sdk.values.*;

public class WordCount {
  /** The options of this program. */
  public interface CountOptions extends PipelineOptions {
    @Description("The file to read")
    @Default.String("data/notice.txt")
    @Required
    String getInputFile();

    void setInputFile(String value);

    @Default.Integer(3)
    int getShortest();

    void setShortest(int value);

    String getOutput();

    void setOutput(String value);
  }

  static class ExtractWordsFn extends DoFn<String, String> {
    private final Counter emptyLines = Metrics.counter(ExtractWordsFn.class, "emptyLines");

    @ProcessElement
    public void processElement(@Element String line, OutputReceiver<String> out, PipelineOptions options) {
      if (line.trim().isEmpty()) {
        emptyLines.inc();
      }
      for (String word : line.split("[^\\p{L}]+", -1)) {
        if (word.length() >= options.as(CountOptions.class).getShortest()) {
          out.output(word);
        }
      }
    }
  }

  public static class FormatAsTextFn extends SimpleFunction<KV<String, Long>, String> {
    @Override
    public String apply(KV<String, Long> input) {
      return input.getKey() + ": " + input.getValue();
    }
  }

  public static class CountWords extends PTransform<PCollection<String>, PCollection<KV<String, Long>>> {
    @Override
    public PCollection<KV<String, Long>> expand(PCollection<String> lines) {
      return lines
          // Split first,
          .apply(ParDo.of(new ExtractWordsFn()))
          .apply(MapElements.into(strings()).via(String::toLowerCase))
          // then count.
          .apply(Count.perElement());
    }
  }

  public static void main(String[] args) {
    CountOptions options = PipelineOptionsFactory.fromArgs(args).withValidation().as(CountOptions.class);
    if (options.getOutput() == null) {
      options.setOutput("counts");
    }
    Pipeline p = Pipeline.create(options);
    p.apply("ReadLines", TextIO.read().from(options.getInputFile()))
        .apply(new CountWords())
        .apply(MapElements.via(new FormatAsTextFn()))
        .apply("WriteCounts", TextIO.write().to(options.getOutput()).withoutSharding());
    p.run().waitUntilFinish();
  }
}
