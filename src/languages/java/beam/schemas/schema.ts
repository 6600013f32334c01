import { PipelineError } from "../../../../model";
import { IllegalArgumentException } from "../../stdlib/lang/exceptions";

/** What a field may hold. */
export class FieldType {
  static readonly STRING = new FieldType("text", (value) => typeof value === "string");
  static readonly BOOLEAN = new FieldType("a boolean", (value) => typeof value === "boolean");
  static readonly INT32 = new FieldType("a whole number", Number.isInteger);
  static readonly INT64 = new FieldType("a whole number", isNumber);
  static readonly DOUBLE = new FieldType("a number", isNumber);
  /** Any value: a row, a list or a time, or whatever a transform has worked out. */
  static readonly ANY = new FieldType("a value", () => true);

  private constructor(
    readonly description: string,
    readonly accepts: (value: unknown) => boolean,
    readonly isNullable = false,
  ) {}

  withNullable(isNullable: boolean): FieldType {
    return new FieldType(this.description, this.accepts, isNullable);
  }
}

/** A name and a type. */
export class Field {
  private constructor(
    readonly name: string,
    readonly type: FieldType,
  ) {}

  static of(name: string, type: FieldType): Field {
    return new Field(name, type);
  }

  static nullable(name: string, type: FieldType): Field {
    return new Field(name, type.withNullable(true));
  }

  getName(): string {
    return this.name;
  }
}

/** The fields that rows have, in order. */
export class Schema {
  private constructor(readonly fields: Field[]) {
    const twice = this.getFieldNames().find((name, index, all) => all.indexOf(name) !== index);
    if (twice !== undefined) {
      throw new IllegalArgumentException(`Duplicate field ${twice} added to schema`);
    }
  }

  static of(...fields: Field[]): Schema {
    return new Schema(fields);
  }

  static builder(): SchemaBuilder {
    return new SchemaBuilder();
  }

  getFields(): Field[] {
    return [...this.fields];
  }

  getFieldNames(): string[] {
    return this.fields.map(({ name }) => name);
  }

  hasField(name: string): boolean {
    return this.getFieldNames().includes(name);
  }

  /** Throws if there is no such field. */
  indexOf(name: string): number {
    const index = this.fields.findIndex((field) => field.name === name);
    if (index < 0) {
      throw new IllegalArgumentException(
        `Cannot find field ${name} among ${this.getFieldNames().join(", ")}`,
      );
    }
    return index;
  }

  toString(): string {
    throw new PipelineError(
      "A schema cannot be printed here, since it does not keep all of its types.",
      {
        hint: "Print schema.getFieldNames().",
      },
    );
  }
}

/** Adds fields one by one. */
export class SchemaBuilder {
  private readonly fields: Field[] = [];

  addFields(...fields: Field[]): this {
    this.fields.push(...fields);
    return this;
  }

  addField(name: string, type: FieldType): this {
    return this.addFields(Field.of(name, type));
  }

  addNullableField(name: string, type: FieldType): this {
    return this.addFields(Field.nullable(name, type));
  }

  build(): Schema {
    return Schema.of(...this.fields);
  }
}

function isNumber(value: unknown): boolean {
  return typeof value === "number" || value instanceof Number;
}
