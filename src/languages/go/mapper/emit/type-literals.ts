import type { Node } from "web-tree-sitter";
import { Fraction } from "../types/constants";
import { fields, hasToken, optional, parametersOf, type Parameter } from "../syntax";
import type { Translation } from "./translation";
import { isComparable } from "../types/members";
import { spell } from "../types/spelling";
import {
  under,
  UNKNOWN,
  type Field,
  type Interface,
  type Signature,
  type Struct,
  type Type,
} from "../types/types";
import { expression, typeOf } from "./expressions/operands";
import { field, parts } from "../../../shared/mapper/nodes";

type Reader = (cx: Translation, node: Node) => Type;

/** A struct may have a channel, as long as nothing makes or uses one. Like a function, it is no data. */
const IDLE_CHANNEL: Type = {
  kind: "named",
  name: "chan",
  code: "unknown",
  underlying: () => ({ kind: "func", params: [], results: [], isVariadic: false }),
  methods: new Map(),
  typeArguments: [],
};

/** The types other than structs that are written out, by the kinds of their nodes. */
export const TYPE_LITERALS: Record<string, Reader> = {
  slice_type: (cx, node) => ({ kind: "slice", element: typeOf(cx, field(node, "element")) }),
  array_type: arrayType,
  map_type: mapType,
  function_type: signatureOf,
  interface_type: interfaceType,
  channel_type: (cx, node) =>
    node.parent!.type === "field_declaration"
      ? IDLE_CHANNEL
      : cx.unsupported(node, "A channel", "use a slice, or let Beam do the work in parallel").type,
};

export function signatureOf(cx: Translation, node: Node): Signature {
  const read = ({ type, isVariadic }: Parameter): Type =>
    isVariadic ? { kind: "slice", element: typeOf(cx, type) } : typeOf(cx, type);
  const params = parametersOf(field(node, "parameters"));
  const unnamed = params.find(({ name }) => !name);
  if (cx.isStrict && unnamed && params.some(({ name }) => name)) {
    const message = "Syntax error: some parameters have both a name and a type, and this has not";
    cx.invalid(unnamed.type, message, "write each as `name type`");
  }
  return {
    kind: "func",
    params: params.map(read),
    results: parametersOf(optional(node, "result")).map(read),
    isVariadic: params.at(-1)?.isVariadic ?? false,
  };
}

export function structType(cx: Translation, node: Node): Struct {
  const members = parts(parts(node)[0]).flatMap((declaration): Field[] => {
    const [names, written] = [fields(declaration, "name"), field(declaration, "type")];
    const type = typeOf(cx, written);
    if (names.length > 0) {
      return names.map(({ text }) => ({ name: text, type, isEmbedded: false, node: declaration }));
    }
    return [
      {
        name: written.text.replace(/\[.*|^\w+\./gs, ""),
        type: hasToken(declaration, "*") ? { kind: "pointer", element: type } : type,
        isEmbedded: true,
        node: declaration,
      },
    ];
  });
  const seen = new Set<string>();
  for (const { name, node: declaration } of members) {
    if (/^(_|constructor|__proto__)$/.test(name)) {
      cx.unsupported(declaration!, `A field named \`${name}\``, "give it another name");
    } else if (seen.has(name)) {
      cx.invalid(declaration!, `The field \`${name}\` is declared twice`, "rename one of them");
    }
    seen.add(name);
  }
  return { kind: "struct", fields: members };
}

function interfaceType(cx: Translation, node: Node): Interface {
  const methods: Interface["methods"] = new Map();
  for (const element of parts(node)) {
    if (element.type === "method_elem") {
      const [name, signature] = [field(element, "name").text, signatureOf(cx, element)];
      methods.set(name, { name, signature: () => signature, needsPointer: false });
    } else if (!/[|~]/.test(element.text)) {
      const embedded = under(typeOf(cx, element));
      if (embedded.kind === "interface") {
        embedded.methods.forEach((method, name) => methods.set(name, method));
      }
    }
  }
  return { kind: "interface", methods };
}

function arrayType(cx: Translation, node: Node): Type {
  const { constant, type } = expression(cx, field(node, "length"));
  if (constant instanceof Fraction && constant.isWhole && constant.top >= 0n) {
    return {
      kind: "array",
      length: constant.toNumber(),
      element: typeOf(cx, field(node, "element")),
    };
  }
  return type === UNKNOWN
    ? type
    : cx.invalid(node, "An array's length must be a constant", "use a slice, with `make`").type;
}

function mapType(cx: Translation, node: Node): Type {
  const key = typeOf(cx, field(node, "key"));
  // A named key may be the very type that is being declared.
  if (key.kind !== "named" && !isComparable(key)) {
    cx.invalid(
      node,
      `A map cannot have keys of type ${spell(key)}`,
      "use a string or a struct as the key",
    );
  }
  return { kind: "map", key, element: typeOf(cx, field(node, "value")) };
}
