import java.util.ArrayList;
import java.util.List;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Grow extends DoFn<String, List<String>> {
    @ProcessElement
    public void process(@Element String word, OutputReceiver<List<String>> out) {
      List<String> words = new ArrayList<>();
      out.output(words);
      words.add(word);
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
    p.apply(Create.of("kelp")).apply(ParDo.of(new Grow()))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
