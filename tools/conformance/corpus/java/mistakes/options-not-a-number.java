import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.options.PipelineOptionsFactory;

public class Main {
  public interface Options extends PipelineOptions {
    int getFloor();

    void setFloor(int floor);
  }

  public static void main(String[] args) {
    Options options = PipelineOptionsFactory.fromArgs("--floor=two").as(Options.class);
    Pipeline p = Pipeline.create(options);
    p.run().waitUntilFinish();
  }
}
