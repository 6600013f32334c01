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

  static class AddTip extends DoFn<Integer, Integer> {
    @ProcessElement
    public void process(@Element Integer bill, OutputReceiver<Integer> out) { out.output(bill + 5); }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<String> bills = p.apply(Create.of("20", "31"));
    bills.apply(ParDo.of(new AddTip())).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
