// `beam/java/schemas`: rows, and the transforms that work on their fields by name.

export { AddFields, Convert, DropFields, Filter, RenameFields, Select } from "./fields";
export { Group, Join } from "./relations";
export { Row, RowBuilder, type HasSchema } from "./row";
export { Field, FieldType, Schema, SchemaBuilder } from "./schema";
