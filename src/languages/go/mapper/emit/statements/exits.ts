import type { Node } from "web-tree-sitter";
import { safeName } from "../../../../shared/mapper/emitter";
import { assigned } from "../expressions/assignability";
import { call } from "../expressions/calls";
import { copied } from "../expressions/copying";
import type { Frame, Value } from "../../types/scope";
import { optional, ownDescendants, statementsOf } from "../../syntax";
import type { Translation } from "../translation";
import { spell } from "../../types/spelling";
import { assignAll, evaluatingAhead, sourcesOf, type Sources } from "./assignments";
import { expression } from "../expressions/operands";
import { field, parts } from "../../../../shared/mapper/nodes";

export function returnStatement(cx: Translation, node: Node): string {
  const frame = cx.frame!;
  const [list] = parts(node);
  if (frame.isFragment) {
    return `return ${parts(list).map((each) => expression(cx, each).code)};`;
  }
  if (list ? frame.results.length === 0 : frame.results.length > 0 && !frame.hasNamedResults) {
    const hint = `the function returns ${frame.results.map(spell).join(", ") || "nothing"}`;
    return cx.invalid(node, `${list ? "Too many" : "Not enough"} return values`, hint).code;
  }
  const hidden = list ? undefined : frame.resultVariables.find((each) => isHidden(cx, each));
  if (cx.isStrict && hidden) {
    const message = `The result \`${hidden.variable!.node.text}\` is not in scope at this \`return\``;
    cx.invalid(node, message, "an inner `:=` hides it, so write out the values to return");
  }
  if (frame.defers) {
    const stores = list && assignAll(cx, frame.resultVariables, returnedSources(cx, list), node);
    return `${stores ?? ""}\nreturn;`.trimStart();
  }
  return `return ${list ? returned(cx, list) : resultsOf(cx, frame)};`;
}

function isHidden(cx: Translation, result: Value): boolean {
  const name = result.variable?.node.text;
  return (
    name !== undefined && cx.scope.chain.find((scope) => scope.has(name))!.own(name) !== result
  );
}

function returnedSources(cx: Translation, list: Node): Sources {
  const { length } = cx.frame!.results;
  const fault = parts(list).length > length ? "Too many" : "Not enough";
  return sourcesOf(cx, list, length, `${fault} return values`);
}

/** The values of a `return`. */
function returned(cx: Translation, list: Node): string {
  const { results, returnsPair } = cx.frame!;
  const nodes = parts(list);
  if (results.length > 1 || nodes.length > 1) {
    const code = returnedSources(cx, list).code(results);
    return returnsPair
      ? cx.helper("kv", nodes.length > 1 ? code.slice(1, -1) : `...${code}`)
      : code;
  }
  const result = expression(cx, nodes[0]);
  if (result.captured) {
    cx.facts.closureMakers.set(cx.frame!.source!.id, result.captured);
  }
  return assigned(cx, leaving(cx, result), results[0], nodes[0]);
}

/** What the variables for a function's results hold. */
export function resultsOf(cx: Translation, { resultVariables }: Frame): string {
  const codes = resultVariables.map((each) => copied(cx, leaving(cx, each))).join(", ");
  return resultVariables.length > 1 ? `[${codes}]` : codes;
}

/** A local variable that nothing else can reach need not be copied on its way out. */
function leaving(cx: Translation, result: Value): Value {
  const { variable } = result;
  const isPrivate = variable && variable.frame === cx.frame && !variable.isReceiver;
  return isPrivate && !variable.facts.isAddressed && !variable.facts.isCaptured
    ? { ...result, isFresh: true }
    : result;
}

/** The function and its arguments are evaluated now, and called later. */
export function deferStatement(cx: Translation, node: Node): string {
  const [deferred] = parts(node);
  if (deferred.type !== "call_expression") {
    return cx.invalid(deferred, "`defer` needs a call", "add the parentheses").code;
  }
  const ahead: string[] = [];
  const { code } = call(
    cx,
    deferred,
    evaluatingAhead(cx, ahead, () => true),
  );
  return `${ahead.join("")}defer(() => ${code});`;
}

export function enclosed<T>(
  cx: Translation,
  isLoop: boolean,
  label: string | undefined,
  work: () => T,
): T {
  cx.frame!.enclosing.push({ isLoop, label });
  const result = work();
  cx.frame!.enclosing.pop();
  return result;
}

export function jump(cx: Translation, node: Node): string {
  const keyword = node.type === "break_statement" ? "break" : "continue";
  const label = parts(node).map(({ text }) => safeName(text))[0];
  const hasTarget = cx.frame!.enclosing.some(
    (each) => (each.isLoop || keyword === "break") && (!label || each.label === label),
  );
  if (!hasTarget) {
    cx.invalid(
      node,
      `This \`${keyword}\` is not in a loop${label ? " with that label" : ""}`,
      "to leave a function, use `return`",
    );
  }
  return `${keyword} ${label ?? ""};`;
}

/** Go's rule for a statement that never runs on to the next. */
export function terminates(node: Node | undefined): boolean {
  const ends = (clause: Node): boolean => terminates(statementsOf(clause).at(-1));
  switch (node?.type) {
    case "return_statement":
    case "goto_statement":
    case "fallthrough_statement":
    case "select_statement":
      return true;
    case "expression_statement":
      return node.text.startsWith("panic(");
    case "block":
      return ends(node);
    case "labeled_statement":
      return terminates(parts(node)[1]);
    case "if_statement":
      return terminates(field(node, "consequence")) && terminates(optional(node, "alternative"));
    case "for_statement": {
      const [clause] = parts(node);
      const isEndless =
        clause.type === "block" || (clause.type === "for_clause" && !optional(clause, "condition"));
      return isEndless && !isBrokenOutOf(node);
    }
    case "expression_switch_statement":
    case "type_switch_statement": {
      const clauses = parts(node).filter(({ type }) => type.endsWith("_case"));
      return (
        clauses.some(({ type }) => type === "default_case") &&
        clauses.every(ends) &&
        !isBrokenOutOf(node)
      );
    }
    default:
      return false;
  }
}

function isBrokenOutOf(node: Node): boolean {
  const label = node.parent?.childForFieldName("label")?.text;
  return ownDescendants(node, ["break_statement"]).some((each) => {
    let target = each;
    while (!/^(for|\w+_switch|select)_statement$/.test(target.type)) {
      target = target.parent!;
    }
    return parts(each).length > 0 ? parts(each)[0].text === label : target.id === node.id;
  });
}
