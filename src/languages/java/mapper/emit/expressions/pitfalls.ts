import type { Node } from "web-tree-sitter";
import type { Scope } from "../scope";
import { unsupported } from "../unknown";
import { field } from "../../syntax";
import { isNumeric, primitiveOf } from "../../types/relations";
import { typeName, type JavaType, type Method } from "../../types/types";
import type { Value } from "./value";

// Mistakes that Java punishes in a way that the equivalent would not. They are refused, with the
// reason, since a program that works only here would teach the wrong thing.

/** The methods of Java's collections, builders and counters that change them. */
const CHANGING = /^(add|put|remove|append|merge|compute|push|offer|clear|set|increment|getAnd)/;
const LOOKING_UP = /^(equals|contains|containsKey|get|getOrDefault|remove|indexOf)$/;

export function checkLibraryCall(
  receiver: Value,
  method: Method,
  first: JavaType | undefined,
  node: Node,
  scope: Scope,
): void {
  if (!/^java\.(util|lang)\./.test(method.owner.qualifiedName)) {
    return;
  }
  if (CHANGING.test(method.name)) {
    checkChange(receiver, scope);
  }
  const held =
    receiver.type.kind === "class" && method.name !== "equals"
      ? receiver.type.args[0]
      : receiver.type;
  const takesObject = LOOKING_UP.test(method.name) && method.parameters[0]?.kind === "class";
  if (
    takesObject &&
    held &&
    first &&
    isNumeric(held) &&
    isNumeric(first) &&
    primitiveOf(held) !== primitiveOf(first)
  ) {
    const construct = `Comparing a \`${typeName(held)}\` with a value of type \`${typeName(first)}\` by \`equals\``;
    unsupported(
      node,
      scope,
      construct,
      `in Java the two are never equal; cast it with \`(${primitiveOf(held)})\``,
    );
  }
}

/** Beam gives a function a copy of an outer variable, so a change to it is lost. */
export function checkChange({ isCopy }: Value, { program }: Scope): void {
  program.refusals.losesChanges ||= Boolean(isCopy);
}

/** Java throws `ConcurrentModificationException`, unless the loop ends right there. */
export function checkLoopBody(loop: Node, scope: Scope): void {
  const collection = field(loop, "value").text.replace(/\.(keySet|values|entrySet)\(\)$/, "");
  for (const call of field(loop, "body").descendantsOfType("method_invocation")) {
    const isChange =
      call.childForFieldName("object")?.text === collection &&
      /^(add|remove|clear)/.test(field(call, "name").text);
    if (isChange && !/^(break|return)_/.test(call.parent!.parent!.lastNamedChild!.type)) {
      unsupported(
        call,
        scope,
        "Changing a collection inside a loop over it",
        "Java may throw ConcurrentModificationException; use `removeIf`, or loop over a copy",
      );
    }
  }
}
