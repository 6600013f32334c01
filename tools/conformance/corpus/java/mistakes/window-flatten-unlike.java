import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.Flatten;
import org.apache.beam.sdk.transforms.windowing.FixedWindows;
import org.apache.beam.sdk.transforms.windowing.Window;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionList;
import org.joda.time.Duration;

public class Main {
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<String> windowed =
        p.apply(Create.of("kelp")).apply(Window.into(FixedWindows.of(Duration.standardMinutes(1))));
    PCollection<String> global = p.apply(Create.of("dulse"));
    PCollectionList.of(windowed).and(global).apply(Flatten.pCollections());
    p.run().waitUntilFinish();
  }
}
