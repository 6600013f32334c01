import type * as Sql from "pgsql-ast-parser";
import { BOOLEAN, parseType, VOID } from "../data/types";
import { alias, call, type Expression } from "../expressions/expression";
import { numberLiteral, stringLiteral } from "./literals";
import { unsupportedSql } from "./refusals";
import { tokenNamed } from "./respell";
import { syntaxError, type Token } from "./tokens";

const SYNONYMS = new Map([
  ["||", "concat"],
  ["spark.=", "<=>"],
  ["spark./", "div"],
]);

/** Turns the parser's tree into expressions, putting the names and literals back. */
export class Translator {
  constructor(private readonly tokens: Token[]) {}

  name(reference: string): string {
    const token = tokenNamed(reference, this.tokens);
    if (token.kind === "quoted") {
      return token.text.slice(1, -1).replaceAll("``", "`");
    }
    if (token.kind !== "word") {
      throw syntaxError(token);
    }
    return token.text;
  }

  selected(column: Sql.SelectedColumn): Expression {
    const expression = this.expression(column.expr);
    return column.alias ? alias(expression, this.name(column.alias.name)) : expression;
  }

  expression(node: Sql.Expr): Expression {
    switch (node.type) {
      case "ref":
        return this.#reference(node);
      case "null":
        return { kind: "literal", value: null, type: VOID };
      case "boolean":
        return { kind: "literal", value: node.value, type: BOOLEAN };
      case "unary":
        return this.#unary(node);
      case "binary":
        return this.#binary(node);
      case "ternary":
        return negatedIf(node.op, call("between", ...this.#all([node.value, node.lo, node.hi])));
      case "case":
        return this.#case(node);
      case "cast":
        return this.#cast(node);
      case "list":
        return { kind: "struct", args: this.#all(node.expressions) };
      case "call":
        return this.#call(node);
      default:
        throw unsupportedSql(node.type === "select" ? "subqueries" : `${node.type} expressions`);
    }
  }

  #all(nodes: Sql.Expr[]): Expression[] {
    return nodes.map((node) => this.expression(node));
  }

  #reference(node: Sql.ExprRef): Expression {
    if (node.table?.schema) {
      throw unsupportedSql("names of three parts");
    }
    const table = node.table && this.name(node.table.name);
    if (node.name === "*") {
      return { kind: "star", table };
    }
    const { kind, text } = tokenNamed(node.name, this.tokens);
    if (!table && (kind === "string" || kind === "number")) {
      return kind === "string" ? stringLiteral(text) : numberLiteral(text);
    }
    return { kind: "column", table, name: this.name(node.name) };
  }

  #unary({ op, operand: node }: Sql.ExprUnary): Expression {
    const token = node.type === "ref" ? tokenNamed(node.name, this.tokens) : undefined;
    if (op === "-" && token?.kind === "number") {
      return numberLiteral(`-${token.text}`);
    }
    const operand = this.expression(node);
    switch (op) {
      case "-":
        return call("negative", operand);
      case "+":
        return call("positive", operand);
      case "NOT":
        return call("not", operand);
      case "IS NULL":
        return call("isnull", operand);
      case "IS NOT NULL":
        return call("isnotnull", operand);
      default: {
        const truth = this.expression({ type: "boolean", value: op.endsWith("TRUE") });
        return negatedIf(op, call("<=>", operand, truth));
      }
    }
  }

  #binary({ op, opSchema, left, right }: Sql.ExprBinary): Expression {
    const positive = (opSchema ? `${opSchema}.` : "") + op.replace(/^(NOT |!)/, "").toLowerCase();
    const others = positive === "in" && right.type === "list" ? right.expressions : [right];
    return negatedIf(op, call(SYNONYMS.get(positive) ?? positive, ...this.#all([left, ...others])));
  }

  #case({ value: subject, whens, else: otherwise }: Sql.ExprCase): Expression {
    const branches = whens.flatMap(({ when, value }): Sql.Expr[] => [
      subject ? { type: "binary", op: "=", left: subject, right: when } : when,
      value,
    ]);
    return call("when", ...this.#all(otherwise ? [...branches, otherwise] : branches));
  }

  #cast({ operand, to }: Sql.ExprCast): Expression {
    const type = parseType(to.kind === "array" ? to.kind : this.name(to.name));
    return { kind: "cast", operand: this.expression(operand), type };
  }

  #call(node: Sql.ExprCall): Expression {
    if (node.orderBy || node.function.schema) {
      throw unsupportedSql(node.orderBy ? "ORDER BY inside a function" : "databases");
    }
    return {
      ...call(this.name(node.function.name).toLowerCase(), ...this.#all(node.args)),
      distinct: node.distinct === "distinct" || undefined,
      filter: node.filter ? this.expression(node.filter) : undefined,
    };
  }
}

function negatedIf(operator: string, expression: Expression): Expression {
  return /NOT|!/.test(operator) ? call("not", expression) : expression;
}
