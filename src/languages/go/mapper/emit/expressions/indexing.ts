import type { Node } from "web-tree-sitter";
import { Fraction } from "../../types/constants";
import { value, type Meaning, type Value } from "../../types/scope";
import { excerpt, optional } from "../../syntax";
import type { Translation } from "../translation";
import { spell } from "../../types/spelling";
import {
  BYTE,
  defaultType,
  INT,
  isInteger,
  isString,
  isUnknown,
  isUntyped,
  under,
  UNKNOWN,
  type Type,
} from "../../types/types";
import { annotation, zero } from "../type-code";
import { assigned, numeric } from "./assignability";
import { dereferenced, noteAddressed } from "./pointers";
import { expression, single, typeOf } from "./operands";
import { field } from "../../../../shared/mapper/nodes";

/** Lets an assignment evaluate an operand once, though it both reads and writes through it. */
export type Fix = (operand: Value, node: Node) => Value;

/** `operand[index]`, or a generic with its type arguments. */
export function indexed(
  cx: Translation,
  operand: Node,
  indexes: Node[],
  fix: Fix = (each) => each,
): Meaning {
  const meaning = cx.translator.expression(operand);
  if (meaning.kind === "generic") {
    const given = indexes.map((node) => typeOf(cx, node));
    if (given.length > meaning.parameters.length) {
      return cx.invalid(
        operand,
        `${excerpt(operand)} is given too many type arguments`,
        "remove some",
      );
    }
    return given.length < meaning.parameters.length
      ? { ...meaning, given }
      : meaning.instantiate(given);
  }
  const container = throughPointer(fix(single(cx, meaning, operand), operand));
  if (isUnknown(container.type)) {
    const index = cx.translator.expression(indexes[0]);
    return value(
      index.kind === "value" ? `${container.code}[${index.code}]` : container.code,
      UNKNOWN,
    );
  }
  const [node] = indexes;
  const [shape, index] = [under(container.type), fix(expression(cx, node), node)];
  if (shape.kind === "map") {
    return entry(cx, container.code, assigned(cx, index, shape.key, node), shape.element);
  }
  const position = integer(cx, index, node);
  const code = cx.helper("at", container.code, position);
  if (shape.kind !== "slice" && shape.kind !== "array") {
    return isString(shape) ? value(code, BYTE) : cannot(cx, "indexed", container, operand);
  }
  const { constant } = index;
  if (shape.kind === "array" && constant instanceof Fraction && constant.top >= shape.length) {
    const message = `The index ${constant.top} is out of bounds for ${spell(shape)}`;
    cx.invalid(node, message, "indexes count from 0");
  }
  const outer = shape.kind === "array" ? container.place : undefined;
  const checked = cx.helper("inRange", container.code, position);
  return value(code, shape.element, {
    elements: container.elements,
    place: {
      target: `${container.code}[${checked}]`,
      holder: [container.code, checked],
      root: outer?.root,
      owners: shape.kind === "array" ? [...(outer?.owners ?? []), container.type] : [],
    },
  });
}

function entry(cx: Translation, map: string, key: string, type: Type): Value {
  const empty = zero(cx, type);
  return value(
    `(${map}.get(${key}) ?? ${empty === "[]" ? `([] as ${annotation(cx, type)})` : empty})`,
    type,
    {
      place: { holder: [map, key], owners: [] },
      withOk: () => cx.helper("lookup", map, key, empty),
    },
  );
}

/** `operand[low:high]`. */
export function sliced(cx: Translation, node: Node): Value {
  const operand = field(node, "operand");
  const container = throughPointer(expression(cx, operand));
  const [low, high] = ["start", "end"].map((name) => {
    const bound = optional(node, name);
    return bound && integer(cx, expression(cx, bound), bound);
  });
  if (optional(node, "capacity")) {
    return cx.unsupported(
      node,
      "A slice expression with a capacity",
      "copy the items with slices.Clone",
    );
  }
  const shape = under(container.type);
  const code = cx.helper("slice", container.code, low ?? "0", ...(high ? [high] : []));
  if (shape.kind === "array" && container.place) {
    noteAddressed(cx, container);
    return value(code, { kind: "slice", element: shape.element });
  }
  return shape.kind === "slice" || shape.kind === "unknown" || isString(shape)
    ? value(code, defaultType(container.type))
    : cannot(cx, "sliced", container, operand);
}

/** An index, a length or a shift count, which may be of any integer type. */
export function integer(cx: Translation, index: Value, node: Node): string {
  if (index.constant instanceof Fraction && index.constant.top < 0n) {
    cx.invalid(
      node,
      `${excerpt(node)} must not be negative`,
      "to count from the end, subtract from len(…)",
    );
  }
  return isInteger(index.type) && !isUntyped(index.type)
    ? numeric(index)
    : assigned(cx, index, INT, node);
}

/** A pointer to an array can be indexed, sliced and ranged over as the array can. */
export function throughPointer(operand: Value): Value {
  const shape = under(operand.type);
  return shape.kind === "pointer" && under(shape.element).kind === "array"
    ? dereferenced(operand)
    : operand;
}

function cannot(cx: Translation, what: string, { type }: Value, node: Node): Value {
  const hint =
    spell(type) === "beam.PCollection" ? "read its elements in a ParDo" : "check what it holds";
  return cx.invalid(node, `${excerpt(node)}, of type ${spell(type)}, cannot be ${what}`, hint);
}
