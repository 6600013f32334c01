import type { Node } from "web-tree-sitter";
import { lazy, Scope, type Meaning } from "../../types/scope";
import { optional, parametersOf } from "../../syntax";
import type { Translation } from "../translation";
import { hasParameters } from "../../types/inference";
import { signatureOf, structType } from "../type-literals";
import { spell } from "../../types/spelling";
import { under, UNKNOWN, type Named, type Struct, type Type } from "../../types/types";
import { annotation } from "../type-code";
import { typeCode } from "./classes";
import { generic } from "./generics";
import { typeOf } from "../expressions/operands";
import { field, parts } from "../../../../shared/mapper/nodes";

/**
 * What a type declaration declares. Its TypeScript is added to `output` later, when all the names
 * that its methods may use are known.
 */
export function declaredType(
  cx: Translation,
  spec: Node,
  methods: Node[],
  output: string[],
  name: string,
): Meaning {
  const { scope } = cx;
  if (spec.type === "type_alias") {
    return { kind: "type", type: typeOf(cx, field(spec, "type")) };
  }
  const declare = (within: Scope, ownName: string, typeArguments: Type[]): Named => {
    const type = namedType(cx, spec, within, ownName, typeArguments);
    methods.forEach((method) => addMethod(cx, type, method, scope));
    if (!hasParameters(type)) {
      cx.pending.push(() => output.push(typeCode(cx, type, field(spec, "type"))));
    }
    return type;
  };
  return optional(spec, "type_parameters")
    ? generic(cx, spec, name, (within, ownName, types) => ({
        kind: "type",
        type: declare(within, ownName, types),
      }))
    : { kind: "type", type: declare(scope, name, []) };
}

/** A type declared in a function is written above the program, under a name that is free there. */
export function declareLocalType(cx: Translation, spec: Node): string {
  const { text } = field(spec, "name");
  const name = !cx.scope.find(text) && cx.claim(`type ${text}`) ? text : cx.freshName(text);
  const meaning = declaredType(cx, spec, [], cx.hoisted, name);
  cx.scope.define(text, () => meaning);
  if (meaning.kind === "type") {
    under(meaning.type); // Now, before later names of the block can hide those that it uses.
  }
  return "";
}

/** A struct without a name gets a class all the same. */
export function declareAnonymous(cx: Translation, struct: Struct): Type {
  const spelling = spell(struct);
  if (hasParameters(struct)) {
    return struct;
  }
  if (!cx.anonymous.has(spelling)) {
    const name = cx.freshName(struct.fields.length > 0 ? "Struct" : "Empty");
    const type: Named = {
      kind: "named",
      name,
      code: name,
      underlying: () => struct,
      methods: new Map(),
      typeArguments: [],
      isAnonymous: true,
    };
    cx.anonymous.set(spelling, type);
    cx.pending.push(() => cx.hoisted.push(typeCode(cx, type)));
  }
  return cx.anonymous.get(spelling)!;
}

function namedType(
  cx: Translation,
  spec: Node,
  scope: Scope,
  name: string,
  typeArguments: Type[],
): Named {
  let containsItself = false;
  const underlying = lazy(
    () => {
      const shape = cx.within(scope, undefined, () => underlyingOf(cx, field(spec, "type")));
      forceStored(shape);
      return containsItself ? UNKNOWN : shape;
    },
    () => {
      containsItself = true;
      return cx.invalid(
        spec,
        `The type \`${name}\` contains itself`,
        "use a pointer or a slice for the inner one",
      ).type;
    },
  );
  cx.facts.typeNames.add(name);
  return {
    kind: "named",
    name,
    code: cx.nameFor(name, true),
    underlying,
    methods: new Map(),
    typeArguments,
  };
}

function underlyingOf(cx: Translation, node: Node): Type {
  if (node.type === "struct_type") {
    return structType(cx, node);
  }
  const type = typeOf(cx, node);
  if (type.kind === "named" && type.library && /^(opaque|struct)$/.test(under(type).kind)) {
    return cx.unsupported(
      node,
      `A type based on ${annotation(cx, type)}`,
      "make it a field of a struct",
    ).type;
  }
  return under(type);
}

/** Reads the types that are stored inside this one, which finds any that contains itself. */
function forceStored(type: Type): void {
  const shape = under(type);
  if (type.kind === "named" && !type.isAnonymous) {
    return;
  }
  if (shape.kind === "struct") {
    shape.fields.forEach((each) => forceStored(each.type));
  } else if (shape.kind === "array") {
    forceStored(shape.element);
  }
}

function addMethod(cx: Translation, type: Named, node: Node, outer: Scope): void {
  const [{ type: receiver }] = parametersOf(field(node, "receiver"));
  const scope = new Scope(outer);
  parts(receiver.descendantsOfType("type_arguments")[0]).forEach(({ text }, index) =>
    scope.define(text, () => ({ kind: "type", type: type.typeArguments[index] ?? UNKNOWN })),
  );
  const name = field(node, "name").text;
  if (type.methods.has(name)) {
    cx.invalid(
      field(node, "name"),
      `The method \`${name}\` is declared twice`,
      "rename or remove one",
    );
  }
  type.methods.set(name, {
    name,
    signature: lazy(() => cx.within(scope, undefined, () => signatureOf(cx, node))),
    needsPointer: receiver.type === "pointer_type",
    source: { node, scope },
  });
}
