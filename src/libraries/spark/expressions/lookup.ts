// Finds the columns that an expression names. As in Spark, case does not matter.
import { INT, type Field } from "../data/types";
import { AnalysisException } from "../errors";
import type { Call, ColumnReference, Expression } from "./expression";

export function sameName(left: string, right: string | undefined): boolean {
  return left.toLowerCase() === right?.toLowerCase();
}

export function allColumns(fields: Field[]): ColumnReference[] {
  return fields.map(({ name }, index) => ({ kind: "column", name, index }));
}

export function hasColumn(fields: Field[], reference: ColumnReference): boolean {
  return matches(fields, reference).length > 0;
}

export function findColumn(fields: Field[], reference: ColumnReference): number {
  if (reference.index !== undefined) {
    return reference.index;
  }
  const found = matches(fields, reference);
  if (found.length === 0) {
    throw unresolved(fields, reference.name, reference.table);
  }
  if (new Set(found.map((index) => fields[index].origin ?? index)).size > 1) {
    throw new AnalysisException(
      "AMBIGUOUS_REFERENCE",
      `Several columns are called \`${reference.name}\`.`,
      "Give them different names with an alias.",
    );
  }
  return found[0];
}

/** Text that is the same for two expressions that compute the same thing from these fields. */
export function signature(expression: Expression, fields: Field[]): string {
  return JSON.stringify(expression, (_key, part: Expression | bigint | null) => {
    if (typeof part === "bigint") {
      return String(part);
    }
    return part?.kind === "column" ? findColumn(fields, part) : part;
  });
}

/** Replaces each `*` with the columns it stands for. */
export function expandStars(expression: Expression, fields: Field[]): Expression[] {
  const expand = (part: Expression): Expression[] => expandStars(part, fields);
  switch (expression.kind) {
    case "star":
      return starColumns(fields, expression.table);
    case "call":
      return [{ ...expression, args: callArguments(expression).flatMap(expand) }];
    case "struct":
      return [{ ...expression, args: expression.args.flatMap(expand) }];
    case "alias":
    case "cast": {
      const { operand } = expression;
      return [
        operand.kind === "star" ? expression : { ...expression, operand: expand(operand)[0] },
      ];
    }
    default:
      return [expression];
  }
}

/** `count(*)` counts rows, nulls and all, so it becomes `count(1)` and not `count(a, b)`. */
function callArguments({ name, args, distinct }: Call): Expression[] {
  const [first] = args;
  if (name !== "count" || distinct || args.length !== 1 || first.kind !== "star") {
    return args;
  }
  if (first.table) {
    throw new AnalysisException(
      "INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT",
      `count(${first.table}.*) is not allowed.`,
      "Write count(*) to count rows, or list the columns.",
    );
  }
  return [{ kind: "literal", value: 1n, type: INT }];
}

function starColumns(fields: Field[], table?: string): Expression[] {
  const columns = allColumns(fields).filter((_, i) => !table || sameName(table, fields[i].table));
  if (table && columns.length === 0) {
    throw unresolved(fields, "*", table);
  }
  return columns;
}

function matches(fields: Field[], { name, table }: ColumnReference): number[] {
  return fields.flatMap((field, index) =>
    sameName(name, field.name) && (!table || sameName(table, field.table)) ? [index] : [],
  );
}

function unresolved(fields: Field[], name: string, table?: string): AnalysisException {
  const known = fields.map((field) => `\`${field.name}\``).join(", ");
  return new AnalysisException(
    known ? "UNRESOLVED_COLUMN.WITH_SUGGESTION" : "UNRESOLVED_COLUMN.WITHOUT_SUGGESTION",
    `There is no column \`${table ? `${table}.${name}` : name}\`.`,
    known ? `Use one of ${known}.` : "Name a table with FROM.",
  );
}
