import java.util.ArrayList;
import java.util.List;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.windowing.GlobalWindow;
import org.joda.time.Instant;

public class Main {
  static class Buffering extends DoFn<Integer, Integer> {
    private transient List<Integer> buffer;
    private transient int factor;

    @Setup
    public void connect() {
      factor = 10;
    }

    @StartBundle
    public void open() {
      buffer = new ArrayList<>();
    }

    @ProcessElement
    public void take(@Element Integer number) {
      buffer.add(setup(number));
    }

    @FinishBundle
    public void flush(FinishBundleContext context) {
      for (Integer each : buffer) {
        context.output(each, Instant.EPOCH, GlobalWindow.INSTANCE);
      }
    }

    private int setup(int number) {
      return number * factor;
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    pipeline.apply(Create.of(1, 2, 3)).apply(ParDo.of(new Buffering())).apply(Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
