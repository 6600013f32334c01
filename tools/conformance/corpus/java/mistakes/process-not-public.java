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

  static class Halve extends DoFn<Integer, Integer> {
    @ProcessElement
    void process(@Element Integer n, OutputReceiver<Integer> out) { out.output(n / 2); }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(10)).apply(ParDo.of(new Halve())).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
