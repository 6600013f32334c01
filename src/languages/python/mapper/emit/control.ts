import { DEFINITIONS, isMainGuard, type Syntax } from "../syntax";
import { loopOf } from "../syntax/validity";
import { hasReceiver } from "../types/classes";
import { itemOf } from "../types/types";
import { assign, sharedKeyword } from "./assignments";
import { block, statements } from "./blocks";
import { condition } from "./comparisons";
import { returned, returnsValue } from "./functions";
import { iterable } from "./literals";
import { typeError } from "./mistake";
import { leavesOf, loopSource, patternCode } from "./patterns";
import type { Translation } from "./translation";

export function ifStatement(t: Translation, node: Syntax): string {
  if (isMainGuard(node)) {
    return inline(t, node.get("consequence"));
  }
  const branches = [node, ...node.all("alternative")].map((branch) => {
    if (branch.is("else_clause")) {
      return block(t, branch.get("body"));
    }
    const test = branch.get("condition");
    return `if (${t.mark(test)}${condition(t, test)}) ${block(t, branch.get("consequence"))}`;
  });
  return branches.join(" else ");
}

/** A block's statements, as part of the block around it. */
function inline(t: Translation, body: Syntax): string {
  return statements(t, body.parts).replace(/\n$/, "");
}

export function whileLoop(t: Translation, node: Syntax): string {
  return withElse(t, node, () => {
    return `while (${condition(t, node.get("condition"))}) ${block(t, node.get("body"))}`;
  });
}

export function forLoop(t: Translation, node: Syntax): string {
  const [target, items, body] = [node.get("left"), node.get("right"), node.get("body")];
  const { kind } = t.program.typeOf(items);
  // Leaving a loop early would end a JavaScript generator. In Python it can go on later.
  const mayResume = items.is("identifier") && ["unknown", "iterable"].includes(kind);
  const plain = iterable(t, items);
  const code = mayResume && breaksOf(node).length > 0 ? t.helper("iter", plain) : plain;
  return withElse(t, node, () => {
    const leaves = leavesOf(target);
    const keyword = sharedKeyword(t, leaves);
    if (keyword) {
      const source = loopSource(t, target, items, code);
      return `for (${keyword} ${patternCode(t, target)} of ${source}) ${block(t, body)}`;
    }
    const item = t.fresh("item");
    const taking = assign(t, target, item, itemOf(t.program.typeOf(items)));
    return `for (const ${item} of ${code}) {\n${taking}\n${statements(t, body.parts)}}`;
  });
}

function breaksOf(loop: Syntax): Syntax[] {
  return loop.search(["break_statement"]).filter((found) => loopOf(found) === loop);
}

/** A loop's `else` follows it inside a labelled block, which `break` leaves. */
function withElse(t: Translation, loop: Syntax, translate: () => string): string {
  const otherwise = loop.find("alternative")?.get("body");
  if (!otherwise) {
    return translate();
  }
  const label = t.fresh("search");
  t.loopLabels.set(loop, label);
  const code = `{\n${translate()}\n${statements(t, otherwise.parts)}}`;
  return breaksOf(loop).length > 0 ? `${label}: ${code}` : code;
}

const EXITS: Record<string, string> = { pipeline: "run", file: "close", unknown: "__exit__" };

/** A pipeline runs at the end of its `with`, and a file is closed. */
export function withStatement(t: Translation, node: Syntax): string {
  const entries: string[] = [];
  const exits: string[] = [];
  for (const item of node.parts[0].parts) {
    const value = item.get("value");
    const manager = value.is("as_pattern") ? value.parts[0] : value;
    const target = value.find("alias")?.parts[0];
    const type = t.program.typeOf(manager);
    const code = t.expression(manager);
    if (!(type.kind in EXITS)) {
      t.refuse(manager, "`with` on anything but a pipeline or a file", "use `try` and `finally`");
    }
    let held = target?.is("identifier") ? t.local(target.text) : code;
    if (!target?.is("identifier") && !manager.is("identifier")) {
      held = t.fresh(type.kind === "file" ? "file" : "pipeline");
      entries.push(`const ${held} = ${code};`);
    }
    if (target) {
      entries.push(assign(t, target, target.is("identifier") ? code : held, type));
    }
    exits.unshift(`${t.mark(node)}${held}.${EXITS[type.kind]}();`);
  }
  t.exits.set(node, exits.join("\n"));
  const body = node.get("body");
  const leavesEarly = body.parts.at(-1)!.is("return_statement", "raise_statement");
  return [...entries, inline(t, body), ...(leavesEarly ? [] : exits)].join("\n");
}

function exitsBetween(t: Translation, node: Syntax, goal: Syntax): string {
  const statement = node.closest("with_statement");
  return statement && goal.contains(statement)
    ? `${t.exits.get(statement)}\n${exitsBetween(t, statement, goal)}`
    : "";
}

/** `return`, `break` and `continue`, each after the exits of the `with` statements it leaves. */
export function jump(t: Translation, node: Syntax): string {
  const goal = node.is("return_statement") ? node.closest(...DEFINITIONS)! : loopOf(node)!;
  const exits = exitsBetween(t, node, goal);
  if (!node.is("return_statement")) {
    const label = node.is("break_statement") ? t.loopLabels.get(goal) : undefined;
    return `${exits}${node.text}${label ? ` ${label}` : ""};`;
  }
  const [value] = node.parts;
  if (!value || (value.is("none") && goal.get("name").text === "__init__")) {
    return `${exits}return ${returned(t, goal, returnsValue(t, goal) && !value ? "null" : "")};`;
  }
  if (goal.get("name").text === "__init__" && hasReceiver(goal) && isValue(t, value)) {
    const hint = "keep the value in an attribute of `self`, and return nothing";
    return `${t.fail(node, typeError("__init__() should return None", hint))};`;
  }
  if (exits === "" || value.is("identifier")) {
    return `${exits}return ${returned(t, goal, t.expression(value), value)};`;
  }
  const result = t.fresh("result");
  return `const ${result} = ${t.expression(value)};\n${exits}return ${result};`;
}

function isValue(t: Translation, node: Syntax): boolean {
  return !["unknown", "none"].includes(t.program.typeOf(node).kind);
}
