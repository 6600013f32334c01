const packageName = "org.apache.beam.learning.katas.util";

/** Tutorials print with `Log.ofElements()`, which belongs to the Beam Katas and not to the SDK. */
export const KATAS_LOG = {
  packageName,
  source: `package ${packageName};

import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.windowing.BoundedWindow;
import org.apache.beam.sdk.transforms.windowing.GlobalWindow;
import org.apache.beam.sdk.values.PCollection;

/** Prints each element, with its window if it has one, and passes it on. */
public final class Log<T> extends PTransform<PCollection<T>, PCollection<T>> {
  private final String prefix;

  private Log(String prefix) {
    this.prefix = prefix;
  }

  public static <T> PTransform<PCollection<T>, PCollection<T>> ofElements() {
    return ofElements("");
  }

  public static <T> PTransform<PCollection<T>, PCollection<T>> ofElements(String prefix) {
    return new Log<>(prefix);
  }

  @Override
  public PCollection<T> expand(PCollection<T> input) {
    return input.apply(ParDo.of(new PrintFn<T>(prefix))).setCoder(input.getCoder());
  }

  private static class PrintFn<T> extends DoFn<T, T> {
    private final String prefix;

    PrintFn(String prefix) {
      this.prefix = prefix;
    }

    @ProcessElement
    public void print(@Element T element, BoundedWindow window, OutputReceiver<T> out) {
      String suffix = window instanceof GlobalWindow ? "" : "  Window:" + window;
      System.out.println(prefix + element + suffix);
      out.output(element);
    }
  }
}
`,
} as const;
