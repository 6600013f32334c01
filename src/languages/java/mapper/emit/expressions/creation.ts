import type { Node } from "web-tree-sitter";
import { checkEnclosingInstance } from "../../checks/declarations";
import { childOfType, field, hasModifier, placeOf } from "../../syntax";
import type { JavaType } from "../../types/types";
import { anonymousClass } from "../classes/anonymous";
import { notedCreation } from "../notes/calls";
import { resolveType } from "../resolve";
import type { Scope } from "../scope";
import { invalid, unsupported } from "../unknown";
import { argumentsOf } from "./arguments";
import { construct } from "./construction";
import { looseArguments } from "./overloads";
import { opaque, type Value } from "./value";

export function creation(node: Node, scope: Scope, expected?: JavaType): Value {
  if (node.firstChild!.type !== "new") {
    return unsupported(node, scope, "`outer.new`", "make the inner class `static`");
  }
  const written = field(node, "type");
  const type = resolveType(written, scope);
  const args = argumentsOf(field(node, "arguments"), scope);
  if (type.kind !== "class") {
    const code = `new ${written.text.replace(/<[^]*/, "")}(${looseArguments(args)})`;
    return type.kind === "opaque"
      ? opaque(code)
      : invalid(node, scope, `\`${written.text}\` is not a class`, "name a class after `new`");
  }
  checkEnclosingInstance(type.info, placeOf(node), scope);
  if (childOfType(node, "class_body")) {
    return notedCreation(anonymousClass(node, type, args, scope, expected), node, true, scope);
  }
  const { kind, source } = type.info;
  if (kind === "interface" || kind === "enum" || (source && hasModifier(source.node, "abstract"))) {
    return invalid(
      node,
      scope,
      `\`${type.info.name}\` is abstract; cannot be instantiated`,
      "create a class that implements it, such as `ArrayList` for `List`",
    );
  }
  return notedCreation(construct(type, args, node, scope, expected), node, false, scope);
}
