package demo;

import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.schemas.JavaFieldSchema;
import org.apache.beam.sdk.schemas.annotations.DefaultSchema;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.Keys;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.KV;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  @DefaultSchema(JavaFieldSchema.class)
  public static class Boat {
    public String name = "Tern";
  }

  static class Launch extends DoFn<String, KV<String, Boat>> {
    @ProcessElement
    public void process(@Element String pier, OutputReceiver<KV<String, Boat>> out) {
      out.output(KV.of(pier, new Boat()));
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of("north")).apply(ParDo.of(new Launch())).apply(Keys.create()).apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
