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

  static class TaxTable {
    int percentFor(String country) { return country.equals("DK") ? 25 : 20; }
  }

  static class LookUpTax extends DoFn<String, Integer> {
    private final TaxTable table;

    LookUpTax(TaxTable table) { this.table = table; }

    @ProcessElement
    public void process(@Element String country, OutputReceiver<Integer> out) {
      out.output(table.percentFor(country));
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("DK", "FR")).apply(ParDo.of(new LookUpTax(new TaxTable()))).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
