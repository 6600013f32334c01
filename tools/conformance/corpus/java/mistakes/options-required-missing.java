import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.options.Validation;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  public interface Options extends PipelineOptions {
    @Validation.Required
    String getPort();

    void setPort(String port);
  }

  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Options options = PipelineOptionsFactory.fromArgs(args).withValidation().as(Options.class);
    Pipeline p = Pipeline.create(options);
    p.apply(Create.of(1))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
