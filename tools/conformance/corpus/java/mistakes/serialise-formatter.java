import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.joda.time.format.DateTimeFormat;
import org.joda.time.format.DateTimeFormatter;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    DateTimeFormatter format = DateTimeFormat.forPattern("yyyy");
    p.apply(Create.of(5L))
        .apply(MapElements.into(TypeDescriptors.strings()).via((Long millis) -> format.print(millis)))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
