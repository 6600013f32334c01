import java.io.Serializable;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static class Boat implements Serializable {
    String name;
    transient int crew;

    Boat(String name, int crew) {
      this.name = name;
      this.crew = crew;
    }

    @Override
    public String toString() {
      return name + " " + crew;
    }
  }

  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(new Boat("Tern", 4)))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
