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

  record Berth(String pier, int number) implements Serializable {}

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(KV.of(new Berth("N", 1), 3), KV.of(new Berth("N", 1), 4)))
        .apply(Sum.integersPerKey()).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
