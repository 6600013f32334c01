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

  static class Boat {
    final String name;

    Boat(String name) { this.name = name; }

    @Override
    public String toString() { return "Boat " + name; }
  }

  static class Launch extends DoFn<String, Boat> {
    @ProcessElement
    public void process(@Element String name, OutputReceiver<Boat> out) { out.output(new Boat(name)); }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("Tern")).apply(ParDo.of(new Launch())).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
