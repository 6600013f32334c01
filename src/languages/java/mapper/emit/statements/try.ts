import type { Node } from "web-tree-sitter";
import { childOfType, field, mentions, parts } from "../../syntax";
import { asSuper, commonType } from "../../types/relations";
import { typeName, type JavaType } from "../../types/types";
import { resolveTypes } from "../resolve";
import type { Scope } from "../scope";
import { invalid } from "../unknown";
import { block, statements } from "./blocks";

interface Handler {
  clause: Node;
  name: string;
  type: JavaType;
  /** The exception classes that it takes. */
  kinds: string[];
}

export function tryStatement(node: Node, scope: Scope): string {
  const body = block(field(node, "body"), scope);
  const handlers = parts(node)
    .filter(({ type }) => type === "catch_clause")
    .map((clause) => handlerOf(clause, scope));
  const cleanUp = childOfType(childOfType(node, "finally_clause"), "block");
  const caught = handlers.length > 0 ? catchClause(handlers, scope.child()) : "";
  return `try ${body}${caught}${cleanUp ? ` finally ${block(cleanUp, scope)}` : ""}`;
}

function handlerOf(clause: Node, scope: Scope): Handler {
  const parameter = childOfType(clause, "catch_formal_parameter")!;
  const types = resolveTypes(childOfType(parameter, "catch_type"), scope);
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
  const bodies = handlers.map(({ clause, name, type }) => {
    const inner = scope.child();
    inner.names.set(name, { code: exception, type });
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
