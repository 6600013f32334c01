import { hashText } from "../../../../model/values/equality";
import { formatScalar, pad, type Directive } from "./format-scalar";
import { parseType, type GoType } from "./go-type";
import { isNil } from "./maps";
import { Pointer } from "./structs";
import { compare, fromBytes } from "./text";
import {
  classOf,
  isMap,
  isOpenType,
  memberType,
  qualifiedName,
  Typed,
  typeOf,
  underlyingOf,
  untyped,
  withType,
} from "./typed";

const PLAIN: Directive = { verb: "v", flags: "" };

/** A value as `%v` prints it. */
export function show(value: unknown, type?: GoType): string {
  return formatValue(withType(value, type), PLAIN);
}

/** A value as one directive of `fmt.Printf` prints it. */
export function formatValue(value: unknown, directive: Directive): string {
  if (directive.verb === "T") {
    return pad(qualifiedName(typeOf(value)), directive);
  }
  return new ValuePrinter(directive).print(value, undefined, { depth: 0, isExported: true });
}

interface Place {
  depth: number;
  /** `fmt` cannot call the methods of what it reaches through an unexported field. */
  isExported: boolean;
}

class ValuePrinter {
  /** `%#v`, which prints Go syntax. */
  readonly #asSource: boolean;

  constructor(private readonly directive: Directive) {
    this.#asSource = directive.verb === "v" && directive.flags.includes("#");
  }

  print(boxed: unknown, declared: GoType | undefined, place: Place): string {
    // Most of what is printed, and of what a run records, is plain text and integers.
    const evident = typeof boxed === "string" ? "string" : Number.isSafeInteger(boxed) && "int";
    if (this.directive === PLAIN && evident && (!declared || declared.text === evident)) {
      return String(boxed);
    }
    const isDeclared = declared && !isOpenType(declared) && !(boxed instanceof Typed);
    const type = isDeclared ? declared : typeOf(boxed);
    const value = untyped(boxed);
    if (value === null || value === undefined) {
      const fits = this.directive.verb === "v" || place.depth > 0;
      return fits ? pad("<nil>", this.directive) : `%!${this.directive.verb}(<nil>)`;
    }
    const described = place.isExported ? this.#describe(value, type) : undefined;
    if (described !== undefined) {
      return formatScalar(described, "string", this.directive)!;
    }
    if (typeof value === "object") {
      return this.#printObject(value, type, place);
    }
    return typeof value === "function" ? address(value) : this.#printScalar(value, type);
  }

  /** What the value's own `Error` or `String` method says, if the verb asks for text. */
  #describe(value: unknown, type: GoType | undefined): string | undefined {
    if (!"vsqxX".includes(this.directive.verb) || this.#asSource) {
      return undefined;
    }
    const isStruct = typeof value === "object" && !Array.isArray(value) && !isMap(value);
    const owner = isStruct || !type ? value : new Typed(type, value);
    const hidden = isStruct && type?.kind !== "pointer" ? classOf(value!).pointerMethods : [];
    const methods = owner as Record<string, (() => string) | undefined>;
    const name = ["Error", "String"].find(
      (method) => typeof methods[method] === "function" && !hidden?.includes(method),
    );
    return name && methods[name]!();
  }

  #printScalar(value: unknown, type: GoType | undefined): string {
    const scalar = (typeof value === "bigint" ? Number(value) : value) as string | number | boolean;
    const basic = type ? underlyingOf(type).text : "";
    const plain = (): string => formatScalar(scalar, basic, { ...this.directive, verb: "v" })!;
    return (
      formatScalar(scalar, basic, this.directive) ??
      `%!${this.directive.verb}(${qualifiedName(type)}=${plain()})`
    );
  }

  #printObject(value: object, type: GoType | undefined, place: Place): string {
    const shape = type && underlyingOf(type);
    const inner = { ...place, depth: place.depth + 1 };
    if (value instanceof Number) {
      return this.#printScalar(value.valueOf(), type);
    }
    if (shape?.kind === "pointer" || value instanceof Pointer) {
      const target: unknown = value instanceof Pointer ? value.value : value;
      const element = shape?.kind === "pointer" ? shape.element : undefined;
      const isFollowed = place.depth === 0 && typeof target === "object";
      return isFollowed ? `&${this.print(target, element, inner)}` : address(value);
    }
    if (this.#asSource && (Array.isArray(value) || isMap(value)) && isNil(value)) {
      return `${qualifiedName(type)}(nil)`;
    }
    if (Array.isArray(value)) {
      const element = shape?.kind === "slice" ? shape.element : undefined;
      if (element?.text === "uint8" && "sqxX".includes(this.directive.verb)) {
        return this.#printScalar(fromBytes(value), parseType("string"));
      }
      const items = value.map((item) => this.print(item, element, inner));
      return this.#enclose(items, type, "[", "]");
    }
    if (isMap(value)) {
      const { key, element } = shape?.kind === "map" ? shape : ({} as Record<string, undefined>);
      const entries = sortedEntries(value).map(
        ([name, item]) => `${this.print(name, key, inner)}:${this.print(item, element, inner)}`,
      );
      return this.#enclose(entries, type, "map[", "]");
    }
    return this.#enclose(this.#printFields(value, inner), type, "{", "}");
  }

  #printFields(struct: object, place: Place): string[] {
    const hasNames = this.directive.verb === "v" && /[+#]/.test(this.directive.flags);
    // Only a struct of mapped code follows Go's rule of capital letters.
    const isPlainObject = classOf(struct).name === "Object";
    return Object.entries(struct).map(([name, field]) => {
      const isExported = place.isExported && (isPlainObject || /^\p{Lu}/u.test(name));
      const text = this.print(field, memberType(struct, name), { ...place, isExported });
      return hasNames ? `${name}:${text}` : text;
    });
  }

  #enclose(parts: string[], type: GoType | undefined, open: string, close: string): string {
    return this.#asSource
      ? `${qualifiedName(type)}{${parts.join(", ")}}`
      : open + parts.join(" ") + close;
  }
}

/** A map's entries in the order that `fmt` and `json` print them. */
export function sortedEntries(map: Map<unknown, unknown>): [unknown, unknown][] {
  return [...map].sort(([left], [right]) => compareKeys(left, right));
}

function compareKeys(boxedLeft: unknown, boxedRight: unknown): number {
  const [left, right] = [untyped(boxedLeft), untyped(boxedRight)];
  if (typeof left !== "object" || typeof right !== "object" || !left || !right) {
    return compare(left as number, right as number);
  }
  const others = Object.values(right);
  const orders = Object.values(left).map((field, index) => compareKeys(field, others[index]));
  return orders.find((order) => order !== 0) ?? 0;
}

const addresses = new WeakMap<object, string>();
let addressCount = 0;

/** Go prints an inner pointer as its address, which tells nothing but identity. */
function address(target: object): string {
  if (!addresses.has(target)) {
    const digits = hashText(String(addressCount++)).toString(16).padStart(8, "0");
    addresses.set(target, `0xc0${digits}`);
  }
  return addresses.get(target)!;
}
