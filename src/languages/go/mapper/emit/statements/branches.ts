import type { Node } from "web-tree-sitter";
import { asserted, cast, interfaceValue } from "../expressions/assertions";
import { assigned } from "../expressions/assignability";
import { comparison, noteCompared } from "../expressions/comparisons";
import { copied } from "../expressions/copying";
import { declareReceiving } from "../expressions/names";
import { value, type Value } from "../../types/scope";
import { excerpt, fields, namesIn, neighbour, optional, statementsOf } from "../../syntax";
import type { Translation } from "../translation";
import { comparesByValue } from "../../types/members";
import { spell } from "../../types/spelling";
import { basicName, defaultType, isUnknown, under } from "../../types/types";
import { evaluatingAhead } from "./assignments";
import { enclosed } from "./exits";
import { expression, results, typeOf } from "../expressions/operands";
import { block, statements } from "./blocks";
import { field, parts } from "../../../../shared/mapper/nodes";
import { handlesError } from "../steps/runs";
import { noRepeats } from "../repeats";

export function condition(cx: Translation, node: Node): string {
  const { code, type } = expression(cx, node);
  if (basicName(type) !== "bool" && !isUnknown(type)) {
    cx.invalid(
      node,
      `Non-boolean condition: ${excerpt(node)} is of type ${spell(type)}, not bool`,
      "compare it with something",
    );
  }
  return code;
}

/** Puts what must run first, such as an `if`'s own statement, in a block with the rest. */
function withPreamble(cx: Translation, node: Node, translate: (ahead: string[]) => string): string {
  const outer = cx.scope;
  return cx.nested(() => {
    const initializer = optional(node, "initializer");
    const ahead = initializer ? [`${cx.translator.statement(initializer)}\n`] : [];
    const code = translate(ahead);
    const isLast = node.parent!.type === "statement_list" && !neighbour(node, "nextNamedSibling");
    const needsBlock = !isLast || cx.scope.locals.some((local) => outer.find(local.node.text));
    return ahead.length > 0 && needsBlock
      ? `{\n${ahead.join("")}${code}\n}`
      : ahead.join("") + code;
  });
}

export function ifStatement(cx: Translation, node: Node): string {
  const run = checkedRun(cx, node);
  const code = withPreamble(cx, node, () => {
    const head = `if (${condition(cx, field(node, "condition"))}) ${block(cx, field(node, "consequence"))}`;
    const alternative = optional(node, "alternative");
    return alternative
      ? `${head} else ${cx.mark(alternative)}${cx.translator.statement(alternative)}`
      : head;
  });
  return run ? run : code;
}

/** The call in `if err := beamx.Run(…); err != nil {…}`. A failed run ends the program itself. */
function checkedRun(cx: Translation, node: Node): string | undefined {
  const initializer = optional(node, "initializer");
  const isChecked =
    field(node, "condition").text === "err != nil" && !optional(node, "alternative");
  const isRun = isChecked && /^err := beamx\.Run\([\w.()]+, \w+\)$/.test(initializer?.text ?? "");
  const [call] = isRun ? parts(field(initializer!, "right")) : [];
  return call && !handlesError(cx, call) ? `${results(cx, call).code};` : undefined;
}

export function expressionSwitch(cx: Translation, node: Node, label?: string): string {
  return withPreamble(cx, node, (ahead) => {
    const written = optional(node, "value");
    if (!written) {
      return cases(cx, node, label, "true", (each) =>
        parts(field(each, "value")).map((test) => condition(cx, test)),
      );
    }
    const tag = expression(cx, written);
    noteCompared(tag);
    const isPlain = !comparesByValue(tag.type) && !/^(slice|map)$/.test(under(tag.type).kind);
    const subject = isPlain ? tag : named(cx, tag, written, ahead);
    const once = noRepeats(cx, "case");
    const matches = (test: Node): string =>
      isPlain
        ? assigned(cx, once(expression(cx, test), test), defaultType(tag.type), test)
        : comparison(cx, subject, "==", expression(cx, test), test).code;
    return cases(cx, node, label, isPlain ? tag.code : "true", (each) =>
      parts(field(each, "value")).map(matches),
    );
  });
}

export function typeSwitch(cx: Translation, node: Node, label?: string): string {
  return withPreamble(cx, node, (ahead) => {
    const written = field(node, "value");
    const subject = named(cx, interfaceValue(cx, written), written, ahead);
    const [alias] = parts(optional(node, "alias"));
    const mentions = namesIn(node).filter((name) => name === alias?.text);
    if (cx.isStrict && mentions.length === 1) {
      const hint = `use it, or write \`switch ${written.text}.(type)\``;
      cx.invalid(alias, `\`${alias.text}\` is declared and not used`, hint);
    }
    const holds = (type: Node): string =>
      type.text === "nil"
        ? `${subject.code} === ${cx.use("nil")}`
        : cx.helper("holds", subject.code, asserted(typeOf(cx, type)));
    const declareAlias = (each: Node): string => {
      const [only, ...others] = fields(each, "type");
      const type =
        only && others.length === 0 && only.text !== "nil" ? typeOf(cx, only) : undefined;
      cx.scope.borrowed.add(subject.code);
      const { code, variable } = declareReceiving(cx, alias, type ?? subject.type);
      variable!.facts.isUsed = true;
      const narrowed = type ? copied(cx, value(cast(cx, subject.code, type), type)) : subject.code;
      return `${variable!.facts.keyword} ${code} = ${narrowed};\n`;
    };
    return cases(
      cx,
      node,
      label,
      "true",
      (each) => fields(each, "type").map(holds),
      alias && declareAlias,
    );
  });
}

/** The value under a name, so that each case can test it. */
function named(cx: Translation, subject: Value, node: Node, ahead: string[]): Value {
  return evaluatingAhead(cx, ahead, () => !subject.variable)(subject, node);
}

function cases(
  cx: Translation,
  node: Node,
  label: string | undefined,
  tag: string,
  testsOf: (clause: Node) => string[],
  opening?: (clause: Node) => string,
): string {
  const clauses = parts(node).filter(({ type }) => type.endsWith("_case"));
  const [, secondDefault] = clauses.filter(({ type }) => type === "default_case");
  if (secondDefault) {
    cx.invalid(secondDefault, "This switch has two defaults", "remove one");
  }
  const translate = (clause: Node): string => {
    const heads =
      clause.type === "default_case"
        ? ["default:"]
        : testsOf(clause).map((test) => `case ${test}:`);
    const body = cx.nested(() => (opening?.(clause) ?? "") + statements(cx, clause));
    const leaves = /^(return|break|continue|fallthrough)_/.test(
      statementsOf(clause).at(-1)?.type ?? "",
    );
    const ended = leaves ? body : `${body}break;`;
    const scoped = /\b(const|let) /.test(body) ? ` {\n${ended}}` : `\n${ended.trimEnd()}\n`;
    return cx.mark(clause) + heads.join("\n") + scoped;
  };
  const body = enclosed(cx, false, label, () =>
    cx.comments.lines(node, clauses, translate).replace(/\n\n+(?=[^\n]*(case .*|default):)/g, "\n"),
  );
  return `${label ? `${label}: ` : ""}switch (${tag}) {\n${body}}`;
}
