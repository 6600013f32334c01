@Module("beam/java/schemas") package org.apache.beam.sdk.schemas;

/** Takes a schema from a class's public fields, as in `@DefaultSchema(JavaFieldSchema.class)`. */
@TypeScript("never") class JavaFieldSchema implements Serializable {}

/** The names and types of the fields of a row. */
class Schema implements Serializable {
  /** Makes a schema of these fields. */
  static Schema of(Field... fields);
  /** Starts a schema with no fields. */
  static Builder builder();
  /** Gives the fields, in order. */
  List<Field> getFields();
  /** Gives the names of the fields, in order. */
  List<String> getFieldNames();
  /** Counts the fields. */
  @TypeScript("$this.fields.length") int getFieldCount();
  /** Tells whether a field has this name. */
  boolean hasField(String name);

  /** A name and a type in a schema. */
  class Field implements Serializable {
    /** Makes a field that must have a value. */
    static Field of(String name, FieldType type);
    /** Makes a field that may be `null`. */
    static Field nullable(String name, FieldType type);
    /** Gives the name of the field. */
    String getName();
  }

  /** The type of a field. */
  class FieldType implements Serializable {
    /** The type of a field that holds a `String`. */
    static FieldType STRING;
    /** The type of a field that holds a `Boolean`. */
    static FieldType BOOLEAN;
    /** The type of a field that holds an `Integer`. */
    static FieldType INT32;
    /** The type of a field that holds a `Long`. */
    static FieldType INT64;
    /** The type of a field that holds a `Double`. */
    static FieldType DOUBLE;
    /** The type of a field that holds a `Float`. */
    @TypeScript("schemas.FieldType.DOUBLE") static FieldType FLOAT;
    /** The type of a field that holds a point in time. */
    @TypeScript("schemas.FieldType.ANY") static FieldType DATETIME;
    /** The type of a field that holds a `BigDecimal`. */
    @TypeScript("schemas.FieldType.ANY") static FieldType DECIMAL;
    /** Gives the type of a field that holds a list. */
    @TypeScript("schemas.FieldType.ANY") static FieldType array(FieldType elementType);
    /** Gives the type of a field that holds an iterable. */
    @TypeScript("schemas.FieldType.ANY") static FieldType iterable(FieldType elementType);
    /** Gives the type of a field that holds a row of its own. */
    @TypeScript("schemas.FieldType.ANY") static FieldType row(Schema schema);
    /** Gives this type with `null` allowed or not. */
    FieldType withNullable(boolean nullable);
  }

  /** A schema that is being put together. */
  @Named("SchemaBuilder") class Builder {
    /** Adds a field that must have a value. */
    Builder addField(String name, FieldType type);
    /** Adds a field that may be `null`. */
    Builder addNullableField(String name, FieldType type);
    /** Adds a field. */
    @TypeScript("$this.addFields($field)") Builder addField(Field field);
    /** Adds several fields. */
    Builder addFields(Field... fields);
    /** Adds several fields. */
    @TypeScript("$this.addFields(...$fields)") Builder addFields(List<Field> fields);
    /** Adds a field that holds a `String`. */
    @TypeScript("$this.addField($name, schemas.FieldType.STRING)") Builder addStringField(String name);
    /** Adds a field that holds a `String` or `null`. */
    @TypeScript("$this.addNullableField($name, schemas.FieldType.STRING)") Builder addNullableStringField(String name);
    /** Adds a field that holds an `Integer`. */
    @TypeScript("$this.addField($name, schemas.FieldType.INT32)") Builder addInt32Field(String name);
    /** Adds a field that holds an `Integer` or `null`. */
    @TypeScript("$this.addNullableField($name, schemas.FieldType.INT32)") Builder addNullableInt32Field(String name);
    /** Adds a field that holds a `Long`. */
    @TypeScript("$this.addField($name, schemas.FieldType.INT64)") Builder addInt64Field(String name);
    /** Adds a field that holds a `Long` or `null`. */
    @TypeScript("$this.addNullableField($name, schemas.FieldType.INT64)") Builder addNullableInt64Field(String name);
    /** Adds a field that holds a `Double`. */
    @TypeScript("$this.addField($name, schemas.FieldType.DOUBLE)") Builder addDoubleField(String name);
    /** Adds a field that holds a `Double` or `null`. */
    @TypeScript("$this.addNullableField($name, schemas.FieldType.DOUBLE)") Builder addNullableDoubleField(String name);
    /** Adds a field that holds a `Float`. */
    @TypeScript("$this.addField($name, schemas.FieldType.DOUBLE)") Builder addFloatField(String name);
    /** Adds a field that holds a `Float` or `null`. */
    @TypeScript("$this.addNullableField($name, schemas.FieldType.DOUBLE)") Builder addNullableFloatField(String name);
    /** Adds a field that holds a `Boolean`. */
    @TypeScript("$this.addField($name, schemas.FieldType.BOOLEAN)") Builder addBooleanField(String name);
    /** Adds a field that holds a `Boolean` or `null`. */
    @TypeScript("$this.addNullableField($name, schemas.FieldType.BOOLEAN)") Builder addNullableBooleanField(String name);
    /** Adds a field that holds a `BigDecimal`. */
    @TypeScript("$this.addField($name, schemas.FieldType.ANY)") Builder addDecimalField(String name);
    /** Adds a field that holds a `BigDecimal` or `null`. */
    @TypeScript("$this.addNullableField($name, schemas.FieldType.ANY)") Builder addNullableDecimalField(String name);
    /** Adds a field that holds a point in time. */
    @TypeScript("$this.addField($name, schemas.FieldType.ANY)") Builder addDateTimeField(String name);
    /** Adds a field that holds a point in time or `null`. */
    @TypeScript("$this.addNullableField($name, schemas.FieldType.ANY)") Builder addNullableDateTimeField(String name);
    /** Adds a field that holds a list. */
    @TypeScript("$this.addField($name, schemas.FieldType.ANY)") Builder addArrayField(String name, FieldType elementType);
    /** Adds a field that holds an iterable. */
    @TypeScript("$this.addField($name, schemas.FieldType.ANY)") Builder addIterableField(String name, FieldType elementType);
    /** Adds a field that holds a row of its own. */
    @TypeScript("$this.addField($name, schemas.FieldType.ANY)") Builder addRowField(String name, Schema schema);
    /** Finishes the schema. */
    Schema build();
  }
}
