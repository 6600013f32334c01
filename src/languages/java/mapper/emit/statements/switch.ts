import type { Node } from "web-tree-sitter";
import { eitherOf } from "../../checks/fitting";
import { checkSwitch } from "../../checks/switches";
import { field, parts } from "../../syntax";
import { primitiveOf } from "../../types/relations";
import { primitive, UNKNOWN, type JavaType } from "../../types/types";
import { resultOf } from "../expressions/functions";
import { memberOfValue } from "../expressions/names";
import { effect, expression, expressionAs } from "../expressions/operands";
import type { Value } from "../expressions/value";
import type { Exit, Scope } from "../scope";
import { block, leaving, statement, statements } from "./blocks";

/** A switch that gives a value is a function, called at once. */
export function switchExpression(node: Node, scope: Scope, expected: JavaType = UNKNOWN): Value {
  const yields: Exit = { type: expected, seen: [], results: [] };
  const code = switchStatement(node, scope.child({ yields }), yields);
  return { ...eitherOf(yields.results!), code: `(() => {\n${code}\n})()`, type: resultOf(yields) };
}

export function switchStatement(node: Node, around: Scope, yields?: Exit): string {
  const scope = around.child();
  const subject = expression(field(node, "condition"), scope);
  checkSwitch(node, subject.type, yields !== undefined, scope);
  const cases = scope.program.comments.sequence(field(node, "body").namedChildren, (group) => {
    const labels = parts(group)
      .filter(({ type }) => type === "switch_label")
      .flatMap((label) => caseLabels(label, subject, scope));
    const body = group.namedChildren.filter(({ type }) => type !== "switch_label");
    return (
      labels.join("\n") +
      (group.type === "switch_rule"
        ? rule(parts(group).at(-1)!, scope, yields)
        : statements(body, scope))
    );
  });
  // Java throws on null, where JavaScript would go on to `default`.
  const code = subject.mayBeNull
    ? `${scope.program.jdk("Objects")}.requireNonNull(${subject.code})`
    : subject.code;
  return `switch (${code}) {${cases}}`;
}

function caseLabels(label: Node, subject: Value, scope: Scope): string[] {
  const { type } = subject;
  const name = primitiveOf(type);
  const isEnum = type.kind === "opaque" || (type.kind === "class" && type.info.kind === "enum");
  const values = parts(label).map((each) =>
    isEnum && each.type === "identifier"
      ? memberOfValue(subject, each, scope).code
      : expressionAs(each, name ? primitive(name) : type, scope),
  );
  return values.length === 0 ? ["default:"] : values.map((value) => `case ${value}:`);
}

/** What follows `->`, which never falls through. */
function rule(body: Node, scope: Scope, yields?: Exit): string {
  if (body.type === "throw_statement") {
    return statement(body, scope);
  }
  if (body.type === "block") {
    return yields ? block(body, scope) : `${block(body, scope).slice(0, -1)}break;\n}`;
  }
  const [value] = parts(body);
  return (
    scope.program.mark(body) +
    (yields ? `return ${leaving(value, yields, scope)};` : `${effect(value, scope)};\nbreak;`)
  );
}
