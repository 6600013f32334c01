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

  static final TupleTag<Integer> PARSED = new TupleTag<>();
  static final TupleTag<String> REJECTED = new TupleTag<>();

  static class Parse extends DoFn<String, Integer> {
    @ProcessElement
    public void process(ProcessContext c) {
      if (c.element().matches("\\d+")) c.output(Integer.parseInt(c.element()));
      else c.output(REJECTED, c.element());
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("12", "twelve"))
        .apply(ParDo.of(new Parse()).withOutputTags(PARSED, TupleTagList.of(REJECTED)))
        .get(REJECTED).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
