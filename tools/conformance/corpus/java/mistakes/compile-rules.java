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

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<Integer> depths = p.apply(Create.of(2, 6));
    for (int floor = 1; floor <= 1; floor++) {
      depths.apply(Filter.by((Integer depth) -> depth > floor)).apply(ParDo.of(new Show<>()));
    }
    p.run().waitUntilFinish();
  }
}
