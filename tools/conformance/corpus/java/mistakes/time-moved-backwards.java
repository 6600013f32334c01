import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.WithTimestamps;
import org.apache.beam.sdk.values.TimestampedValue;
import org.joda.time.Instant;

public class Main {
  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.timestamped(TimestampedValue.of("kelp", new Instant(5000))))
        .apply(WithTimestamps.of((String word) -> new Instant(1000)))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
