import type { Node } from "web-tree-sitter";
import { checkCatch, checkThrown, covers } from "../../checks/exceptions";
import { certainType, checkFit } from "../../checks/fitting";
import { completes } from "../../checks/flow/reachability";
import { checkUnique } from "../../checks/variables";
import { libraryType } from "../../library";
import { childOfType, field, mentions, parts } from "../../syntax";
import { asSuper, commonType } from "../../types/relations";
import { typeName, UNKNOWN, type JavaType } from "../../types/types";
import { expression } from "../expressions/operands";
import { resolveTypes } from "../resolve";
import type { Guard, Scope } from "../scope";
import { invalid } from "../unknown";
import { block, statements } from "./blocks";

interface Handler {
  clause: Node;
  name: string;
  type: JavaType;
  /** The exception classes that it takes. */
  kinds: string[];
  /** What the block was seen to throw that comes here. */
  caught: JavaType[];
}

export function tryStatement(node: Node, scope: Scope): string {
  const cleanUp = childOfType(childOfType(node, "finally_clause"), "block");
  // A `finally` that returns drops whatever was thrown.
  const drops = cleanUp && completes(cleanUp) !== "yes";
  const inner = drops ? scope.child({ guard: { catches: [UNKNOWN], seen: [] } }) : scope;
  const clauses = parts(node).filter(({ type }) => type === "catch_clause");
  const types = clauses.map((clause) =>
    resolveTypes(childOfType(parameterOf(clause), "catch_type"), scope),
  );
  const guard: Guard = { catches: types.flat(), seen: [] };
  const body = block(field(node, "body"), inner.child({ guard }));
  const handlers = clauses.map((clause, index) => {
    const earlier = types.slice(0, index).flat();
    types[index].forEach((type) => checkCatch(clause, type, earlier, guard, scope));
    const caught = guard.seen.filter(
      (each) => covers(types[index], each) && !covers(earlier, each),
    );
    return { ...handlerOf(clause, types[index], scope), caught };
  });
  const caught = handlers.length > 0 ? catchClause(handlers, inner.child()) : "";
  return `try ${body}${caught}${cleanUp ? ` finally ${block(cleanUp, scope)}` : ""}`;
}

export function throwStatement(node: Node, scope: Scope): string {
  const [thrown] = parts(node);
  const value = expression(thrown, scope);
  if (!scope.program.isFragment) {
    checkFit(value, libraryType("Throwable"), thrown, scope);
  }
  (value.caught ?? [certainType(value)]).forEach((type) => checkThrown(type, node, scope));
  return `throw ${value.code};`;
}

function parameterOf(clause: Node): Node {
  return childOfType(clause, "catch_formal_parameter")!;
}

function handlerOf(clause: Node, types: JavaType[], scope: Scope): Omit<Handler, "caught"> {
  const parameter = parameterOf(clause);
  checkUnique(field(parameter, "name"), scope);
  const kinds = types.flatMap((type) => {
    if (type.kind !== "opaque" && !asSuper(type, "Throwable")) {
      invalid(
        parameter,
        scope,
        `\`${typeName(type)}\` is not an exception`,
        "catch a class that extends `Exception`",
      );
    }
    return type.kind === "class" ? scope.referenceTo(type.info) : [];
  });
  return { clause, name: field(parameter, "name").text, type: types.reduce(commonType), kinds };
}

/** JavaScript has one clause for all errors: `caught` throws on those that Java's would let pass. */
function catchClause(handlers: Handler[], scope: Scope): string {
  const exception = scope.claim(handlers[0].name);
  const thrown = scope.claim(scope.program.unusedName("thrown"));
  const bodies = handlers.map(({ clause, name, type, caught }) => {
    const inner = scope.child();
    inner.names.set(name, { code: exception, type, caught });
    return statements(field(clause, "body").namedChildren, inner);
  });
  const branches = handlers.map(({ kinds }, index) => {
    const test = kinds.map((kind) => `${exception} instanceof ${kind}`).join(" || ") || "false";
    return `${index < handlers.length - 1 ? `if (${test}) ` : ""}{${bodies[index]}}`;
  });
  const check = `${scope.program.jdk("caught")}(${[thrown, ...handlers.flatMap(({ kinds }) => kinds)].join(", ")})`;
  const isRead =
    handlers.length > 1 || mentions(field(handlers[0].clause, "body"), handlers[0].name);
  const handling = handlers.length > 1 ? `\n${branches.join(" else ")}` : bodies[0];
  return ` catch (${thrown}) {\n${isRead ? `const ${exception} = ` : ""}${check};${handling}}`;
}
