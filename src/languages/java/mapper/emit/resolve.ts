import type { Node } from "web-tree-sitter";
import type { Scope } from "./scope";
import { unknownMember } from "../checks/members";
import { unknownName } from "./unknown";
import { checkTypeArguments } from "../checks/type-arguments";
import { childOfType, field, parts } from "../syntax";
import { nestedClassOf } from "../types/members";
import { asSuper } from "../types/relations";
import {
  arrayOf,
  classType,
  OPAQUE,
  ownType,
  primitive,
  UNKNOWN,
  type ClassInfo,
  type JavaType,
  type PrimitiveName,
  type TypeVariable,
} from "../types/types";

/** The type that a piece of source names. */
export function resolveType(node: Node, scope: Scope): JavaType {
  const inner = parts(node);
  switch (node.type) {
    case "void_type":
    case "integral_type":
    case "floating_point_type":
    case "boolean_type":
      return primitive(node.text as PrimitiveName);
    case "array_type":
      return withDimensions(resolveType(field(node, "element"), scope), node);
    case "annotated_type":
      return resolveType(inner.at(-1)!, scope);
    case "wildcard":
      return inner.length > 0 ? resolveType(inner.at(-1)!, scope) : UNKNOWN;
    case "generic_type": {
      const raw = resolveType(inner[0], scope);
      return raw.kind === "class" ? withArguments(raw.info, inner[1], scope) : raw;
    }
    case "scoped_type_identifier":
      return resolveNested(node, scope);
    default:
      return findType(node.text, scope) ?? unknownType(node, scope);
  }
}

export function resolveTypes(list: Node | null | undefined, scope: Scope): JavaType[] {
  return parts(list).map((each) => resolveType(each, scope));
}

/** Adds the `[]` that follow a type or a variable's name. */
export function withDimensions(type: JavaType, node: Node): JavaType {
  return arrayOf(type, (childOfType(node, "dimensions")?.text ?? "").split("[").length - 1);
}

export function findType(name: string, scope: Scope): JavaType | undefined {
  for (const { types, facts } of scope.chain) {
    const nested = facts.owner && nestedClassOf(facts.owner, name);
    const found = types.get(name) ?? (nested && asMember(nested, ownType(facts.owner!)));
    if (found) {
      return found;
    }
  }
  const info = scope.program.classPath.bySimpleName(name);
  return info && classType(info);
}

/** Declares the `<T, U>` of a class or a method. Bounds may name classes, so they come apart. */
export function declareTypeParameters(declaration: Node, scope: Scope): TypeVariable[] {
  return parts(childOfType(declaration, "type_parameters")).map((parameter) => {
    const variable: TypeVariable = {
      kind: "variable",
      name: childOfType(parameter, "type_identifier")!.text,
    };
    scope.types.set(variable.name, variable);
    return variable;
  });
}

export function resolveBounds(declaration: Node, variables: TypeVariable[], scope: Scope): void {
  parts(childOfType(declaration, "type_parameters")).forEach((parameter, index) => {
    const bounds = resolveTypes(childOfType(parameter, "type_bound"), scope);
    const [bound] = bounds;
    variables[index].bounds = bounds.map((each) => (each === variables[index] ? UNKNOWN : each));
    variables[index].bound = bound?.kind === "variable" ? bound.bound : bound;
  });
}

function withArguments(info: ClassInfo, list: Node, scope: Scope): JavaType {
  const written = parts(list);
  const args = resolveTypes(list, scope);
  if (!scope.program.isFragment) {
    checkTypeArguments(info, list, args, scope);
  }
  const wildcards = written.map(({ type, text }) =>
    type === "wildcard" ? (/^\?\s*super\b/.test(text) ? "super" : "extends") : undefined,
  );
  return { ...classType(info, args), wildcards };
}

function resolveNested(node: Node, scope: Scope): JavaType {
  const info = scope.program.classPath.byQualifiedName(node.text);
  if (info) {
    return classType(info);
  }
  if (/^\p{Ll}/u.test(node.text)) {
    return unknownType(node, scope);
  }
  const outer = resolveType(parts(node)[0], scope);
  const name = parts(node).at(-1)!;
  const nested = outer.kind === "class" && nestedClassOf(outer.info, name.text);
  if (nested) {
    return asMember(nested, outer);
  }
  return outer.kind === "opaque" ? outer : unknownMember(name, scope, outer).type;
}

/** A DoFn's contexts are inner classes, and take their type arguments from it. */
function asMember(nested: ClassInfo, outer: JavaType): JavaType {
  return classType(
    nested,
    nested.library && nested.name.endsWith("Context") ? asSuper(outer, "DoFn")?.args : [],
  );
}

function unknownType(node: Node, scope: Scope): JavaType {
  unknownName(node, scope);
  return OPAQUE;
}
