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

  static class KeepLong extends DoFn<String, String> {
    @ProcessElement
    public void process(@Element String word, OutputReceiver<String> out) {
      out.output(word.length() > 3 ? word : null);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("ash", "alder")).apply(ParDo.of(new KeepLong())).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
