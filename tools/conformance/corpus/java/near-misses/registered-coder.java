import java.io.Serializable;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.DefaultCoder;
import org.apache.beam.sdk.coders.NullableCoder;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.coders.StringUtf8Coder;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.TypeDescriptors;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  @DefaultCoder(SerializableCoder.class)
  record Pier(String name) implements Serializable {}

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.getCoderRegistry().registerCoderForClass(String.class, NullableCoder.of(StringUtf8Coder.of()));
    p.apply(Create.of(new Pier(null), new Pier("north")))
        .apply(MapElements.into(TypeDescriptors.strings()).via(Pier::name))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
