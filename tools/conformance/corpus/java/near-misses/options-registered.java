import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.options.PipelineOptionsFactory;

public class Main {
  public interface Options extends PipelineOptions {
    int getFloor();

    void setFloor(int floor);
  }

  public static void main(String[] args) {
    PipelineOptionsFactory.register(Options.class);
    Options options = PipelineOptionsFactory.fromArgs("--floor=2").create().as(Options.class);
    System.out.println(options.getFloor());
    Pipeline p = Pipeline.create(options);
    p.run().waitUntilFinish();
  }
}
