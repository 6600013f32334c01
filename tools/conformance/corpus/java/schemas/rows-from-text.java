package harbour;
import java.util.List;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.*;
import org.apache.beam.sdk.values.*;
import org.apache.beam.sdk.schemas.*;
import org.apache.beam.sdk.schemas.annotations.*;
import org.apache.beam.sdk.schemas.transforms.Group;
import org.apache.beam.sdk.schemas.transforms.Select;
import org.apache.beam.sdk.options.PipelineOptionsFactory;

public class Main {
  static final Schema FARE = Schema.builder().addStringField("port").addDoubleField("fare").build();

  public static void main(String[] args) throws Exception {
    Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

    pipeline
        .apply(Create.of("Oban,2", "Oban,3", "Wick,4.5"))
        .apply(MapElements.into(TypeDescriptors.rows()).via((String line) ->
            Row.withSchema(FARE).addValues(line.split(",")[0], Double.parseDouble(line.split(",")[1])).build()))
        .setRowSchema(FARE)
        .apply(Group.<Row>byFieldNames("port").aggregateField("fare", Sum.ofDoubles(), "total"))
        .apply(Select.fieldNames("key.port", "value.total"))
        .apply(ParDo.of(new DoFn<Row, String>() {
          @ProcessElement
          public void processElement(@Element Row row, OutputReceiver<String> out) {
            double total = row.getDouble("total");
            out.output(row.getString("port") + " " + total + " " + row.getValue("total"));
          }
        }))
        .apply(Log.ofElements());
    pipeline.run().waitUntilFinish();
  }
}
