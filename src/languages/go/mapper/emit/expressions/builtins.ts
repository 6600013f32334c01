import type { Node } from "web-tree-sitter";
import { compareConstants, Fraction } from "../../types/constants";
import { value, type Value } from "../../types/scope";
import type { Translation } from "../translation";
import { spell } from "../../types/spelling";
import {
  ANY,
  INT,
  isNumeric,
  isString,
  isUnknown,
  under,
  UNKNOWN,
  VOID,
  type Type,
} from "../../types/types";
import { filled, libraryCode, newMap, zero } from "../type-code";
import { assigned, numeric, represented, settled } from "./assignability";
import { emptySlice } from "./composites";
import { copiedItems } from "./copying";
import { integer, throughPointer, type Fix } from "./indexing";
import { matched } from "./operators";
import { pointerToNew } from "./pointers";
import { expression, typeOf } from "./operands";

interface Call {
  cx: Translation;
  nodes: Node[];
  values: Value[];
  isSpread: boolean;
}

/** Gives nothing if the first argument is of the wrong type. */
type Builtin = (call: Call) => Value | undefined;

/** Each with the least and the greatest number of its arguments. */
export const BUILTINS: Record<string, [number, number, Builtin]> = {
  len: [1, 1, length],
  append: [1, Infinity, append],
  copy: [2, 2, copy],
  delete: [2, 2, remove],
  clear: [1, 1, clear],
  make: [1, 3, make],
  new: [1, 1, ({ cx, values: [{ type }] }) => pointerToNew(cx, zero(cx, type), type)],
  min: [1, Infinity, (call) => extreme(call, "min")],
  max: [1, Infinity, (call) => extreme(call, "max")],
  panic: [
    1,
    1,
    ({ cx, values, nodes }) =>
      value(cx.helper("panic", assigned(cx, values[0], ANY, nodes[0])), VOID),
  ],
  println: [0, Infinity, println],
  recover: [0, 0, ({ cx }) => value(cx.helper("recover"), ANY)],
};

export function builtinCall(
  cx: Translation,
  name: string,
  node: Node,
  nodes: Node[],
  isSpread: boolean,
  fix: Fix,
): Value {
  const [least, most, translate] = BUILTINS[name];
  if (nodes.length < least || nodes.length > most) {
    const fault = nodes.length < least ? "Not enough" : "Too many";
    return cx.invalid(
      node,
      `${fault} arguments in the call to \`${name}\``,
      `see what \`${name}\` takes`,
    );
  }
  const takesType = name === "make" || name === "new";
  const values = nodes.map((each, index) =>
    takesType && index === 0 ? value("", typeOf(cx, each)) : fix(expression(cx, each), each),
  );
  if (values.some(({ type }) => isUnknown(type))) {
    return value(`${name}(${values.map(({ code }) => code).filter(Boolean)})`, UNKNOWN);
  }
  const result = translate({ cx, nodes, values, isSpread });
  if (result) {
    return result;
  }
  const type = spell(values[0].type);
  const hint =
    type === "beam.PCollection"
      ? "its elements exist only in a transform, such as stats.CountElms"
      : "check its arguments";
  return cx.invalid(node, `\`${name}\` cannot take a value of type ${type}`, hint);
}

function length({ cx, values }: Call): Value | undefined {
  const { code, type, constant } = throughPointer(values[0]);
  const shape = under(type);
  if (isString(type)) {
    const size =
      typeof constant === "string" ? new TextEncoder().encode(constant).length : undefined;
    return value(cx.helper("len", code), INT, {
      constant: size === undefined ? size : Fraction.of(size),
    });
  }
  if (shape.kind === "array") {
    return value(`${code}.length`, INT, { constant: Fraction.of(shape.length) });
  }
  const property = shape.kind === "map" ? "size" : shape.kind === "slice" ? "length" : undefined;
  return property && value(`${code}.${property}`, INT);
}

function append({ cx, values: [list, ...items], nodes, isSpread }: Call): Value | undefined {
  const shape = under(list.type);
  if (shape.kind !== "slice") {
    return undefined;
  }
  return value(
    cx.helper("append", list.code, ...appended(cx, shape.element, items, nodes.slice(1), isSpread)),
    list.type,
  );
}

/** What `append` adds, as arguments. */
export function appended(
  cx: Translation,
  element: Type,
  items: Value[],
  nodes: Node[],
  isSpread: boolean,
): string[] {
  return items.map((item, index) =>
    isSpread
      ? `...${itemsOf(cx, item, element, nodes[index])}`
      : assigned(cx, item, element, nodes[index]),
  );
}

/** A slice, or a string as its bytes, to be copied from. */
function itemsOf(cx: Translation, source: Value, element: Type, node: Node): string {
  return isString(source.type) && spell(element) === "uint8"
    ? cx.helper("bytes", source.code)
    : copiedItems(cx, assigned(cx, source, { kind: "slice", element }, node), element);
}

function copy({ cx, values: [target, source], nodes }: Call): Value | undefined {
  const shape = under(target.type);
  return shape.kind === "slice"
    ? value(cx.helper("copy", target.code, itemsOf(cx, source, shape.element, nodes[1])), INT)
    : undefined;
}

function remove({ cx, values: [map, key], nodes }: Call): Value | undefined {
  const shape = under(map.type);
  return shape.kind === "map"
    ? value(`${map.code}.delete(${assigned(cx, key, shape.key, nodes[1])})`, VOID)
    : undefined;
}

function clear({ cx, values: [{ code, type }] }: Call): Value | undefined {
  const shape = under(type);
  if (shape.kind === "slice") {
    return value(cx.helper("copy", code, filled(cx, `${code}.length`, shape.element)), VOID);
  }
  return shape.kind === "map" ? value(`${code}.clear()`, VOID) : undefined;
}

function make({ cx, values: [{ type }, ...sizes], nodes }: Call): Value | undefined {
  const shape = under(type);
  const [count] = sizes.map((size, index) => integer(cx, size, nodes[index + 1]));
  if (shape.kind === "map") {
    return value(newMap(cx, shape), type);
  }
  if (shape.kind !== "slice" || count === undefined) {
    return undefined;
  }
  return value(
    count === "0" ? emptySlice(cx, shape.element) : filled(cx, count, shape.element),
    type,
    { isNew: true },
  );
}

function extreme({ cx, values, nodes }: Call, name: "min" | "max"): Value | undefined {
  const { type } = values.reduce((left, right, index) => matched(cx, left, right, nodes[index])[0]);
  if (isString(type)) {
    const slicesFunction = libraryCode(cx, "slices", name === "min" ? "Min" : "Max");
    return value(`${slicesFunction}<string>([${values.map(({ code }) => code)}])`, type);
  }
  if (!isNumeric(type)) {
    return isUnknown(type) ? value(name, type) : undefined;
  }
  const operands = values.map((each, index) => settled(cx, each, type, nodes[index]));
  const constants = values.map(({ constant }) => constant);
  const constant = constants.every((each) => each instanceof Fraction)
    ? constants.reduce((best, each) =>
        compareConstants(each, name === "min" ? "<" : ">", best) ? each : best,
      )
    : undefined;
  return value(represented(cx, `Math.${name}(${operands.map(numeric)})`, type), type, { constant });
}

/** It writes to standard error, and agrees with `fmt` only on the simplest types. */
function println({ cx, values, nodes }: Call): Value {
  const odd = values.findIndex(({ type }) => !/^(u?int\d*|string|bool)$/.test(spell(type)));
  if (odd >= 0) {
    return cx.unsupported(
      nodes[odd],
      `\`println\` of a ${spell(values[odd].type)}`,
      "use fmt.Println",
    );
  }
  cx.called.add("fmt.Fprintln");
  const args = [libraryCode(cx, "os", "Stderr"), ...values.map(({ code }) => code)];
  return value(`${libraryCode(cx, "fmt", "Fprintln")}(${args.join(", ")})`, VOID);
}
