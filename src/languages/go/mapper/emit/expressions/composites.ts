import type { Node } from "web-tree-sitter";
import { Fraction } from "../../types/constants";
import { REFUSED, value, type Value } from "../../types/scope";
import type { Translation } from "../translation";
import { spell } from "../../types/spelling";
import {
  isInterface,
  isRecord,
  libraryName,
  under,
  UNKNOWN,
  type Struct,
  type Type,
} from "../../types/types";
import { annotation, newMap, zero } from "../type-code";
import { assigned } from "./assignability";
import { EVIDENT } from "./boxing";
import { pointerToNew } from "./pointers";
import { expression, typeOf } from "./operands";
import { field, parts } from "../../../../shared/mapper/nodes";
import { noRepeats } from "../repeats";
import { mayReallyHave, misspelt } from "../unknown-names";
import { nearest } from "../../../../shared/stdlib/nearest";

/** How far keys may spread an array's items apart. */
const LONGEST_SPARSE = 10_000;

export function compositeLiteral(cx: Translation, node: Node): Value {
  const [written, body] = [field(node, "type"), field(node, "body")];
  if (written.type !== "implicit_length_array_type") {
    return literal(cx, typeOf(cx, written), body);
  }
  const element = typeOf(cx, field(written, "element"));
  return literal(cx, { kind: "array", element, length: lengthOf(positionsOf(cx, body)) }, body);
}

function literal(cx: Translation, type: Type, body: Node): Value {
  const shape = under(type);
  const [only, ...others] = parts(body);
  if (
    libraryName(type) === "beam.SideInput" &&
    only &&
    others.length === 0 &&
    (keyOf(only)?.text ?? "Input") === "Input"
  ) {
    const input = expression(cx, contentOf(only));
    const code = assigned(cx, input, (shape as Struct).fields[0].type, only);
    return value(`({ Input: ${code} })`, type, { isFresh: true, elements: input.elements });
  }
  const made = (code: string): Value => value(code, type, { isFresh: true, isNew: true });
  switch (shape.kind) {
    case "struct":
      return made(structLiteral(cx, type, shape, body));
    case "slice":
    case "array":
      return made(
        listLiteral(cx, shape.element, shape.kind === "array" ? shape.length : undefined, body),
      );
    case "map":
      return made(newMap(cx, shape, mapEntries(cx, shape, body)));
    case "unknown":
      return value(
        `[${listed(cx, body, (item) => element(cx, contentOf(item), UNKNOWN))}]`,
        UNKNOWN,
      );
  }
  return shape.kind === "opaque" && parts(body).length === 0
    ? made(zero(cx, type))
    : cx.invalid(
        body,
        `${spell(type)} has no literal of this form`,
        "make it with a function or a conversion",
      );
}

/** The items with commas between them, on lines of their own if they were. */
function listed(
  cx: Translation,
  body: Node,
  translate: (item: Node, index: number) => string,
): string {
  const items = parts(body);
  return body.startPosition.row === body.endPosition.row
    ? items.map(translate).join(", ")
    : `\n${cx.comments.lines(body, items, (item, index) => `${translate(item, index)},`)}`;
}

function keyOf(item: Node): Node | undefined {
  return item.type === "keyed_element" ? parts(field(item, "key"))[0] : undefined;
}

function contentOf(item: Node): Node {
  return parts(item.type === "keyed_element" ? field(item, "value") : item)[0];
}

/** An item, whose own type may be left out. */
function element(cx: Translation, node: Node, type: Type): string {
  if (node.type !== "literal_value") {
    return assigned(cx, expression(cx, node), type, node);
  }
  const shape = under(type);
  return shape.kind === "pointer"
    ? pointerToNew(cx, literal(cx, shape.element, node).code, shape.element).code
    : literal(cx, type, node).code;
}

function structLiteral(cx: Translation, type: Type, { fields }: Struct, body: Node): string {
  const items = parts(body);
  if (items.length === 0) {
    return zero(cx, type);
  }
  if (!items.every(keyOf) && (items.some(keyOf) || items.length !== fields.length)) {
    const hint = `give all ${fields.length} of them in order, or name each`;
    return cx.invalid(body, `These are not the fields of ${spell(type)}`, hint).code;
  }
  const members = listed(cx, body, (item, index) => {
    const name = keyOf(item)?.text ?? fields[index].name;
    const member = fields.find((each) => each.name === name);
    if (!member) {
      return missingField(
        cx,
        type,
        fields.map((each) => each.name),
        keyOf(item)!,
      ).code;
    }
    if (items.slice(0, index).some((earlier) => keyOf(earlier)?.text === name)) {
      cx.invalid(item, `Duplicate field \`${name}\` in this literal`, "remove one of the two");
    }
    const code = element(cx, contentOf(item), member.type);
    return code === name ? name : `${name}: ${code}`;
  });
  return isRecord(type)
    ? `({${members}})`
    : cx.helper("struct", annotation(cx, type), `{${members}}`);
}

function missingField(cx: Translation, type: Type, names: string[], key: Node): Value {
  const hint = `it has ${names.join(", ") || "none"}`;
  return mayReallyHave(cx, type, key.text)
    ? cx.unsupported(key, `The field \`${key.text}\` of ${spell(type)}`, hint)
    : misspelt(
        cx,
        key,
        `${spell(type)} has no field \`${key.text}\``,
        nearest(key.text, names),
        hint,
      );
}

function mapEntries(cx: Translation, map: Type & { kind: "map" }, body: Node): string {
  const once = noRepeats(cx, "key");
  return listed(cx, body, (item) => {
    const key = keyOf(item);
    if (!key) {
      return cx.invalid(item, "This entry of a map has no key", "write it as key: value").code;
    }
    const keyCode =
      key.type === "literal_value" || isInterface(map.key)
        ? element(cx, key, map.key)
        : assigned(cx, once(expression(cx, key), key), map.key, key);
    return `[${keyCode}, ${element(cx, contentOf(item), map.element)}]`;
  });
}

function listLiteral(
  cx: Translation,
  type: Type,
  fixedLength: number | undefined,
  body: Node,
): string {
  const [items, positions] = [parts(body), positionsOf(cx, body)];
  const length = fixedLength ?? lengthOf(positions);
  if (lengthOf(positions) > length) {
    return cx.invalid(body, `These are more than ${length} items`, "make the array longer").code;
  }
  if (items.length === 0) {
    return fixedLength ? zero(cx, { kind: "array", element: type, length }) : emptySlice(cx, type);
  }
  if (length > items.length + LONGEST_SPARSE) {
    return cx.unsupported(body, "A literal with so many gaps", "assign the items one by one").code;
  }
  const translate = (item: Node): string => element(cx, contentOf(item), type);
  const isDense = length === items.length && !items.some(keyOf);
  const placed = new Map(
    isDense ? [] : items.map((item, index) => [positions[index], translate(item)]),
  );
  const list = isDense
    ? listed(cx, body, translate)
    : Array.from({ length }, (_, at) => placed.get(at) ?? zero(cx, type));
  const isEvident = EVIDENT.test(spell(type)) || /^(basic|struct|slice)$/.test(under(type).kind);
  return isEvident ? `[${list}]` : `([${list}] as (${annotation(cx, type)})[])`;
}

/** A slice with no items that is not nil. */
export function emptySlice(cx: Translation, element: Type): string {
  const type = annotation(cx, element);
  return cx.facts.observesNil ? `${cx.use("allocated")}<${type}>([])` : `([] as (${type})[])`;
}

/** The index of each item, which a key may set. */
function positionsOf(cx: Translation, body: Node): number[] {
  let next = 0;
  return parts(body).map((item) => {
    const key = keyOf(item);
    const { constant, type } = key ? expression(cx, key) : REFUSED;
    if (constant instanceof Fraction) {
      next = constant.toNumber();
    } else if (type !== UNKNOWN) {
      cx.invalid(
        item,
        "An index in a literal must be a constant integer",
        "use a map for other keys",
      );
    }
    return next++;
  });
}

function lengthOf(positions: number[]): number {
  return positions.reduce((length, position) => Math.max(length, position + 1), 0);
}
