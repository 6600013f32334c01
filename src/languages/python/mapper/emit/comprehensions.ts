import { argumentsOf, type Syntax } from "../syntax";
import { isCaptured } from "../types/declarations";
import { mayHaveEffects } from "../types/effects";
import { condition } from "./comparisons";
import { loopSource, patternCode } from "./patterns";
import type { Translation } from "./translation";

/** One `for` of a comprehension, with the `if`s that follow it. */
interface Level {
  source: string;
  parameter: string;
  tests: string[];
}

const DRAINING = ["sum", "min", "max", "sorted", "list", "tuple", "set", "frozenset", "dict"];

export function comprehension(t: Translation, node: Syntax): string {
  refuseSharedVariables(t, node);
  const [body, ...clauses] = node.parts;
  const levels: Level[] = [];
  for (const clause of clauses) {
    if (clause.is("if_clause")) {
      levels.at(-1)!.tests.push(condition(t, clause.parts[0]));
    } else if (clause.tokens.includes("async") || clause.all("right").length > 1) {
      return t.refuse(clause, "This form of `for`", "loop over one plain iterable");
    } else {
      const [target, items] = [clause.get("left"), clause.get("right")];
      const source = loopSource(t, target, items);
      levels.push({ source, parameter: `(${patternCode(t, target)})`, tests: [] });
    }
  }
  const result = body.is("pair")
    ? `[${body.parts.map((part) => t.expression(part)).join(", ")}]`
    : t.expression(body);

  const isLazy = node.is("generator_expression") && !isDrainedAtOnce(t, node);
  const code =
    isLazy || hasEffects(t, node) ? lazily(t, levels, result) : eagerly(t, levels, result);
  if (node.is("set_comprehension", "dictionary_comprehension")) {
    return t.helper(node.is("set_comprehension") ? "set" : "dict", code);
  }
  return node.is("list_comprehension") && hasEffects(t, node) ? t.helper("list", code) : code;
}

function eagerly(t: Translation, [level, ...inner]: Level[], result: string): string {
  const { source, parameter, tests } = level;
  const kept = tests.length > 0 ? `.filter(${parameter} => ${tests.join(" && ")})` : "";
  const items = t.helper("list", source) + kept;
  if (inner.length > 0) {
    return `${items}.flatMap(${parameter} => ${eagerly(t, inner, result)})`;
  }
  return parameter === `(${result})` ? items : `${items}.map(${parameter} => ${result})`;
}

/** Tests and works out one item at a time, and only when it is asked for. */
function lazily(t: Translation, [level, ...inner]: Level[], result: string): string {
  const { source, parameter, tests } = level;
  const items =
    tests.length > 0 ? t.helper("filter", `${parameter} => ${tests.join(" && ")}`, source) : source;
  return inner.length > 0
    ? t.helper("flatMap", `${parameter} => ${lazily(t, inner, result)}`, items)
    : t.helper("map", `${parameter} => ${result}`, items);
}

function isDrainedAtOnce(t: Translation, generator: Syntax): boolean {
  const call = generator.role === "arguments" ? generator.parent : generator.parent?.parent;
  if (!call?.is("call") || argumentsOf(call)[0] !== generator) {
    return false;
  }
  const isJoin = call.get("function").find("attribute")?.text === "join";
  return isJoin || DRAINING.includes(t.program.calledPath(call) ?? "");
}

/** True if it could show that all tests ran before the first result was worked out. */
function hasEffects(t: Translation, node: Syntax): boolean {
  const isFiltered = node.parts.some((part) => part.is("if_clause"));
  return isFiltered && mayHaveEffects(t.program, node);
}

/** In Python such lambdas would all see the variable's last value. */
function refuseSharedVariables(t: Translation, node: Syntax): void {
  const [body] = node.parts;
  const kept = [body, ...(body.is("pair", "tuple", "list") ? body.parts : [])];
  for (const binding of t.program.scopes.scopeOf(node).names.values()) {
    const shared = binding.uses.find(
      (use) =>
        isCaptured(use, binding) && kept.some((part) => part.is("lambda") && part.contains(use)),
    );
    if (shared) {
      const { name } = binding;
      const construct = `Making lambdas that all share the loop variable \`${name}\``;
      t.refuse(shared, construct, `give each its own, with the parameter \`${name}=${name}\``);
    }
  }
}
