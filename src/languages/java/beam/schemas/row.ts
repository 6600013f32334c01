import { COMPARED_BY, PipelineError } from "../../../../model";
import { IllegalArgumentException } from "../../stdlib/lang/exceptions";
import { equals, hashCode } from "../../stdlib/lang/objects";
import { javaText } from "../../stdlib/lang/text";
import { Lists } from "../../stdlib/util/lists";
import { Field, FieldType, Schema } from "./schema";

/** A row, or an object that can be seen as one, as `@DefaultSchema` makes it in Java. */
export interface HasSchema {
  toRow(): Row;
}

export type Entry = [name: string, value: unknown];

/** Values under the names of a schema. */
export class Row implements HasSchema {
  constructor(
    private readonly schema: Schema,
    private readonly values: unknown[],
  ) {}

  static withSchema(schema: Schema): RowBuilder {
    return new RowBuilder(schema, []);
  }

  /** Starts from the values of another row. */
  static fromRow(row: Row): RowBuilder {
    return new RowBuilder(row.schema, row.getValues());
  }

  /** A row of these values, in which objects that have a schema become rows too. */
  static of(values: Record<string, unknown>): Row {
    return rowOf(Object.entries(values).map(([name, value]) => [name, nested(value)]));
  }

  /** The value of a field, by its name or its position. */
  getValue<T>(field: string | number): T {
    return Lists.get(
      this.values,
      typeof field === "string" ? this.schema.indexOf(field) : field,
    ) as T;
  }

  getValues(): unknown[] {
    return [...this.values];
  }

  getSchema(): Schema {
    return this.schema;
  }

  entries(): Entry[] {
    return this.schema.fields.map(({ name }, index) => [name, this.values[index]]);
  }

  toRow(): Row {
    return this;
  }

  equals(other: unknown): boolean {
    return other instanceof Row && equals(this.entries(), other.entries());
  }

  hashCode(): number {
    return hashCode(this.values);
  }

  /** One field a line, leaving out those that are null. */
  toString(): string {
    return indented(this);
  }

  [COMPARED_BY](): Entry[] {
    return this.entries();
  }
}

/** Takes a row's values in order, or by name. */
export class RowBuilder {
  constructor(
    private readonly schema: Schema,
    private readonly values: unknown[],
  ) {}

  addValues(...values: unknown[]): this {
    this.values.push(...values);
    return this;
  }

  withFieldValue(name: string, value: unknown): this {
    this.values.length = this.schema.fields.length;
    this.values[this.schema.indexOf(name)] = value;
    return this;
  }

  /** Throws unless each field has a value of its type. */
  build(): Row {
    const { fields } = this.schema;
    const values = Array.from(this.values, (value) => value ?? null);
    if (values.length !== fields.length) {
      throw new IllegalArgumentException(
        `Row expected ${fields.length} fields. initialized with ${values.length} fields.`,
      );
    }
    fields.forEach(({ name, type }, index) => {
      if (values[index] === null ? !type.isNullable : !type.accepts(values[index])) {
        throw new IllegalArgumentException(
          `The field ${name} needs ${type.description}, but was given ${javaText(values[index])}`,
        );
      }
    });
    return new Row(this.schema, values);
  }
}

export function rowOf(entries: Entry[]): Row {
  const fields = entries.map(([name]) => Field.nullable(name, FieldType.ANY));
  return new Row(
    Schema.of(...fields),
    entries.map(([, value]) => value),
  );
}

export function asRow(element: unknown): Row {
  if (!hasSchema(element)) {
    throw new PipelineError(
      `This step needs elements with a schema, but was given ${javaText(element)}.`,
      {
        hint: "Use Rows, or give the class a toRow(). In Java, mark it @DefaultSchema(JavaFieldSchema.class).",
      },
    );
  }
  return element.toRow();
}

function hasSchema(value: unknown): value is HasSchema {
  return typeof (value as Partial<HasSchema> | null)?.toRow === "function";
}

function nested(value: unknown): unknown {
  return Array.isArray(value) ? value.map(nested) : hasSchema(value) ? value.toRow() : value;
}

function indented(value: unknown, margin = ""): string {
  const inner = `${margin}  `;
  const enclosed = (open: string, lines: string[], close: string): string =>
    lines.length === 0
      ? open + close
      : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${margin}${close}`;
  if (value instanceof Row) {
    const present = value.entries().filter(([, each]) => each !== null);
    return enclosed(
      "{",
      present.map(([name, each]) => `${name}: ${indented(each, inner)}`),
      "}",
    );
  }
  if (Array.isArray(value)) {
    return enclosed(
      "[",
      value.map((item) => indented(item, inner)),
      "]",
    );
  }
  return typeof value === "string" ? `"${value.replace(/["\\]/g, "\\$&")}"` : javaText(value);
}
