import java.util.Arrays;
import java.util.Collection;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  static class Split extends DoFn<String, Collection<String>> {
    @ProcessElement
    public void process(@Element String line, OutputReceiver<Collection<String>> out) {
      out.output(Arrays.asList(line.split(" ")));
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("a b")).apply(ParDo.of(new Split())).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
