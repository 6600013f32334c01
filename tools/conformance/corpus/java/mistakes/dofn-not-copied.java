import java.io.Serializable;
import java.util.*;
import java.util.stream.*;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.*;
import org.apache.beam.sdk.transforms.*;
import org.apache.beam.sdk.values.*;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  static class DropCommon extends DoFn<String, String> {
    private transient Set<String> common = new HashSet<>(List.of("the"));

    @ProcessElement
    public void process(@Element String word, OutputReceiver<String> out) {
      if (!common.contains(word)) out.output(word);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("the", "tide")).apply(ParDo.of(new DropCommon())).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
