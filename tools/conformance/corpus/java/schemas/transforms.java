package harbour;
import java.util.List;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.*;
import org.apache.beam.sdk.values.*;
import org.apache.beam.sdk.schemas.*;
import org.apache.beam.sdk.schemas.annotations.*;
import org.apache.beam.sdk.schemas.transforms.AddFields;
import org.apache.beam.sdk.schemas.transforms.Convert;
import org.apache.beam.sdk.schemas.transforms.DropFields;
import org.apache.beam.sdk.schemas.transforms.Filter;
import org.apache.beam.sdk.schemas.transforms.Group;
import org.apache.beam.sdk.schemas.transforms.Join;
import org.apache.beam.sdk.schemas.transforms.RenameFields;
import org.apache.beam.sdk.schemas.transforms.Select;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.schemas.annotations.DefaultSchema;

public class Main {
  @DefaultSchema(JavaFieldSchema.class)
  public static class Boat {
    public String name;
    public int crew;

    public Boat() {}

    Boat(String name, int crew) {
      this.name = name;
      this.crew = crew;
    }
  }

  @DefaultSchema(JavaFieldSchema.class)
  public static class Trip {
    public String port;
    public Boat boat;
    public double fare;

    public Trip() {}

    Trip(String port, Boat boat, double fare) {
      this.port = port;
      this.boat = boat;
      this.fare = fare;
    }

    @Override
    public boolean equals(Object other) {
      return toString().equals(other.toString());
    }

    @Override
    public String toString() {
      return boat.name + " to " + port + " for " + fare;
    }
  }

  /** A row prints on many lines, whose order matters. */
  static class Show<T> extends DoFn<T, Void> {
    private final String label;

    Show(String label) {
      this.label = label;
    }

    @ProcessElement
    public void processElement(ProcessContext c) {
      System.out.println(label + " " + c.element().toString().replace("\n", "|"));
    }
  }

  static <T> void show(String label, PCollection<T> results) {
    results.apply("Show " + label, ParDo.of(new Show<>(label)));
  }

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    PCollection<Trip> trips = pipeline.apply(Create.of(
        new Trip("Oban", new Boat("Tern", 3), 12),
        new Trip("Oban", new Boat("Gull", 5), 7.5),
        new Trip("Wick", new Boat("Tern", 3), 20)));

    show("A", trips.apply("A", Select.fieldNames("fare", "port")));
    show("B", trips.apply("B", Select.fieldNames("boat.name", "fare")));
    show("C", trips.apply("C", Select.fieldNames("boat.*")));
    show("D", trips.apply("D", Select.fieldNames("boat")));
    show("E", trips.apply("E", Select.flattenedSchema()));
    show("F", trips.apply("F", Select.<Trip>create().withFieldNameAs("boat.name", "vessel")));

    show("G", trips.apply("G", Group.<Trip>byFieldNames("port")
            .aggregateField("fare", Sum.ofDoubles(), "total")
            .aggregateField("boat.crew", Max.ofIntegers(), "most")));
    show("H", trips.apply("H", Group.<Trip>byFieldNames("port", "boat.crew")));
    show("I", trips.apply("I", Group.<Trip>byFieldNames("boat").aggregateField("fare", Mean.<Double>of(), "mean")));
    show("J", trips.apply("J", Group.<Trip>globally().aggregateField("port", Count.combineFn(), "trips")));

    show("K", trips.apply("K", Filter.<Trip>create()
            .whereFieldName("fare", (Double fare) -> fare > 10)
            .whereFieldName("boat.name", name -> name.equals("Tern"))));
    show("L", trips.apply("L", Convert.toRows()));
    trips.apply("Rows", Convert.toRows()).apply(Convert.fromRows(Trip.class)).apply(Log.ofElements());

    Schema fees = Schema.builder().addStringField("port").addInt64Field("fee").build();
    PCollection<Row> rows = pipeline.apply("Fees", Create.of(
            Row.withSchema(fees).addValues("Oban", 4L).build(),
            Row.withSchema(fees).addValues("Mull", 2L).build())
        .withRowSchema(fees));
    show("M", trips.apply("M", Join.<Trip, Row>innerJoin(rows).using("port")));
    show("N", trips.apply("N", Join.<Trip, Row>fullOuterJoin(rows).using("port")));

    show("O", trips.apply("O", AddFields.<Trip>create()
            .field("note", Schema.FieldType.STRING)
            .field("tax", Schema.FieldType.INT32, 1)));
    show("P", trips.apply("P", DropFields.fields("boat")));
    show("Q", trips.apply("Q", DropFields.fields("fare", "boat.crew")));
    show("R", trips.apply("R", RenameFields.<Trip>create().rename("port", "harbour").rename("boat.name", "title")));
    pipeline.run().waitUntilFinish();
  }
}
