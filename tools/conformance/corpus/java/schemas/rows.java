package harbour;
import java.util.List;
import org.apache.beam.learning.katas.util.Log;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.*;
import org.apache.beam.sdk.values.*;
import org.apache.beam.sdk.schemas.*;
import org.apache.beam.sdk.schemas.annotations.*;
import org.joda.time.Instant;

public class Main {
  public static void main(String[] args) throws Exception {
    Schema inner = Schema.of(Schema.Field.of("depth", Schema.FieldType.DOUBLE));
    Schema schema = Schema.builder()
        .addStringField("name")
        .addInt32Field("crew")
        .addNullableField("flag", Schema.FieldType.STRING)
        .addArrayField("ports", Schema.FieldType.STRING)
        .addRowField("hull", inner)
        .addBooleanField("afloat")
        .build();
    Row hull = Row.withSchema(inner).addValue(2.0).build();
    Row row = Row.withSchema(schema).addValues("Tern", 3, null, List.of("a", "b"), hull, true).build();
    System.out.println(row.toString().replace("\n", "|"));
    System.out.println(Row.withSchema(Schema.builder().addDateTimeField("at").addStringField("say")
        .addArrayField("none", Schema.FieldType.INT32).build())
        .addValues(new Instant(0), "a \"b\"\n", List.of()).build().toString().replace("\n", "|"));
    System.out.println(Row.withSchema(Schema.of()).build() + " "
        + Row.nullRow(Schema.builder().addNullableField("x", Schema.FieldType.INT32).build())
            .toString().replace("\n", "|"));
    System.out.println(row.getString("name") + row.getInt32(1)
        + row.getRow("hull").getDouble("depth") + row.getArray("ports"));
    System.out.println(schema.getFieldNames() + " " + row.getFieldCount() + " " + row.getSchema().hasField("crew"));
    System.out.println(Row.fromRow(row).withFieldValue("crew", 4).build().getInt32("crew"));
    System.out.println(Row.withSchema(inner).withFieldValue("depth", 2.0).build().equals(hull)
        + " " + hull.getValues());
    try {
      row.getString("nme");
    } catch (IllegalArgumentException e) {
      System.out.println("no such field");
    }
  }
}
