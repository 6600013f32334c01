import java.util.Optional;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Greet extends DoFn<String, String> {
    private final Optional<String> title = Optional.of("Dr ");

    @ProcessElement
    public void process(@Element String name, OutputReceiver<String> out) {
      out.output(title.orElse("") + name);
    }
  }

  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("Ada")).apply(ParDo.of(new Greet()))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
