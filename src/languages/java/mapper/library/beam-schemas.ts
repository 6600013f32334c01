const FIELD_KINDS = [
  ["String", "String", "STRING"],
  ["Int32", "Integer", "INT32"],
  ["Int64", "Long", "INT64"],
  ["Double", "Double", "DOUBLE"],
  ["Float", "Float", "DOUBLE"],
  ["Boolean", "Boolean", "BOOLEAN"],
  ["Decimal", "BigDecimal", "ANY"],
  ["DateTime", "ReadableInstant", "ANY"],
];

function getters(name: string, type: string, variables = ""): string {
  const lines = ["String", "int"].map(
    (key) => `  ${variables}${type}? get${name}(${key}) = $0.getValue<$returns>($1)`,
  );
  return lines.join("\n");
}

/** Rows and the transforms on their fields. The notation is that of `signatures.ts`. */
export const BEAM_SCHEMAS = `
package org.apache.beam.sdk.schemas
class JavaFieldSchema = never
class Schema
  static Schema of(Schema.Field...)
  static Schema.Builder builder()
  List<Schema.Field> getFields()
  List<String> getFieldNames()
  int getFieldCount() = $0.fields.length
  boolean hasField(String)
class Schema.Field
  static Schema.Field of|nullable(String, Schema.FieldType)
  String getName()
class Schema.FieldType
  static Schema.FieldType STRING|BOOLEAN|INT32|INT64|DOUBLE
  static Schema.FieldType FLOAT = %FieldType.DOUBLE
  static Schema.FieldType DATETIME|DECIMAL = %FieldType.ANY
  static Schema.FieldType array|iterable(Schema.FieldType) = %FieldType.ANY
  static Schema.FieldType row(Schema) = %FieldType.ANY
  Schema.FieldType withNullable(boolean)
class Schema.Builder as SchemaBuilder
  Schema.Builder addField|addNullableField(String, Schema.FieldType)
  Schema.Builder addField(Schema.Field) = $0.addFields($1)
  Schema.Builder addFields(Schema.Field...)
  Schema.Builder addFields(List<Schema.Field>) = $0.addFields(...$1)
${FIELD_KINDS.map(
  ([
    name,
    ,
    type,
  ]) => `  Schema.Builder add${name}Field(String) = $0.addField($1, %FieldType.${type})
  Schema.Builder addNullable${name}Field(String) = $0.addNullableField($1, %FieldType.${type})`,
).join("\n")}
  Schema.Builder addArrayField|addIterableField(String, Schema.FieldType) = $0.addField($1, %FieldType.ANY)
  Schema.Builder addRowField(String, Schema) = $0.addField($1, %FieldType.ANY)
  Schema build()

package org.apache.beam.sdk.values
class Row
  static Row.Builder withSchema(Schema)
  static Row.Builder fromRow(Row)
  static Row nullRow(Schema) = new %Row($1, $1.fields.map(() => null))
${FIELD_KINDS.map(([name, type]) => getters(name, type)).join("\n")}
${getters("Row", "Row")}
${getters("Value", "T", "<T> ")}
${getters("Array|getIterable", "List<T>", "<T> ")}
  List<Object> getValues()
  int getFieldCount() = $0.getValues().length
  Schema getSchema()
  String toString()
class Row.Builder as RowBuilder
  Row.Builder addValue(Object) = $0.addValues($1)
  Row.Builder addValues(Object...)
  Row.Builder addValues(List<Object>) = $0.addValues(...$1)
  Row.Builder withFieldValue(String, Object)
  Row build()

package org.apache.beam.sdk.coders
class RowCoder : Coder<Row> = #Coder<%Row>
  static RowCoder of(Schema) = new #Coder<%Row>()

package org.apache.beam.sdk.schemas.transforms
class Select = never
  static <T> Select.Fields<T> fieldNames(String...)
  static <T> Select.Fields<T> create() = %Select.fieldNames()
  static <T> Select.Fields<T> flattenedSchema()
class Select.Fields<T> : Transform<T, Row> = %Select
  Select.Fields<T> withFieldNameAs(String, String)
class DropFields<T> : Transform<T, Row> = %DropFields
  static <U> DropFields<U> fields(String...)
class AddFields<T> : Transform<T, Row> = %AddFields
  static <U> AddFields<U> create()
  AddFields<T> field(String, Schema.FieldType, Object?)
class RenameFields<T> : Transform<T, Row> = %RenameFields
  static <U> RenameFields<U> create()
  RenameFields<T> rename(String, String)
class schemas_Filter<T> : Transform<T, T>
  static <U> schemas_Filter<U> create() = %Filter.create<$U>()
  <V> schemas_Filter<T> whereFieldName(String, SerializableFunction<V, Boolean>)
  schemas_Filter<T> whereFieldNames(List<String>, SerializableFunction<Row, Boolean>)
class Convert = never
  static <T> Transform<T, Row> toRows()
  static <T, U> Transform<U, T> to|fromRows(Class<T>) = %Convert.to($T)
class Group = never
  static <T> Group.ByFields<T> byFieldNames(String...)
  static <T> Group.Global<T> globally()
class Group.Global<T> = %Group
  <I, O> Group.ByFields<T> aggregateField(String, Combine.CombineFn<I, ?, O>, String)
class Group.ByFields<T> : Transform<T, Row> = %Group
  <I, O> Group.ByFields<T> aggregateField(String, Combine.CombineFn<I, ?, O>, String)
class schemas_Join<L, R> : Transform<L, Row> = %Join
  static <A, B> schemas_Join<A, B> innerJoin|leftOuterJoin|rightOuterJoin|fullOuterJoin(PCollection<B>)
  schemas_Join<L, R> using(String...)
`;
