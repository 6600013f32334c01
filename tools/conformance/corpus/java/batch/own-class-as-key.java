import org.apache.beam.sdk.extensions.avro.coders.AvroCoder;
import java.util.Objects;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.DefaultCoder;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.values.TypeDescriptor;

public class Main {
  @DefaultCoder(AvroCoder.class)
  static class Route {
    String from;
    String to;

    Route() {}

    Route(String from, String to) {
      this.from = from;
      this.to = to;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Route route && from.equals(route.from) && to.equals(route.to);
    }

    @Override
    public int hashCode() {
      return Objects.hash(from, to);
    }

    @Override
    public String toString() {
      return "Route{from='" + from + '\'' + ", to='" + to + "'}";
    }
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    pipeline
        .apply(Create.of("a>b", "b>a", "a>b"))
        .apply(MapElements.into(TypeDescriptor.of(Route.class))
            .via(text -> new Route(text.split(">")[0], text.split(">")[1])))
        .apply(Count.perElement())
        .apply(Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
