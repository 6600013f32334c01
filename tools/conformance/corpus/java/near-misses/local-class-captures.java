import java.util.HashSet;
import java.util.Set;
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

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    int floor = 3;
    Set<String> seen = new HashSet<>(Set.of("ash"));
    class Keep extends DoFn<String, String> {
      @ProcessElement
      public void process(@Element String word, OutputReceiver<String> out) {
        if (word.length() > floor || seen.contains(word)) out.output(word);
      }
    }
    p.apply(Create.of("ash", "elm", "alder")).apply(ParDo.of(new Keep())).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
