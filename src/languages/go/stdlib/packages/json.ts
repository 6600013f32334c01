import { show, sortedEntries } from "../language/format-value";
import type { GoType } from "../language/go-type";
import { isNil } from "../language/maps";
import { nil, TextError, type error } from "../language/panics";
import { Pointer } from "../language/structs";
import { bytes, fromBytes } from "../language/text";
import { isMap, memberType, Typed, typeOf, underlyingOf, untyped } from "../language/typed";
import { Decoder, jsonFields, type Fields } from "./json-decoder";
import { RFC3339Nano, Time } from "./time";

/** The value as JSON, in bytes. Exported fields go by their names or `json` tags. */
export function Marshal(value: unknown): [number[], error] {
  try {
    return [bytes(encode(value, undefined)), nil];
  } catch (fault) {
    if (fault instanceof TextError) {
      return [[], fault];
    }
    throw fault;
  }
}

/** As `Marshal`, with each member on a line of its own. */
export function MarshalIndent(value: unknown, prefix: string, indent: string): [number[], error] {
  const [compact, err] = Marshal(value);
  let depth = 0;
  const newLine = (change: number): string => `\n${prefix}${indent.repeat((depth += change))}`;
  const text = fromBytes(compact).replace(/"(?:[^"\\]|\\.)*"|\{\}|\[\]|[{}[\],:]/g, (token) => {
    if (token.length > 1 || token === ":") {
      return token === ":" ? ": " : token;
    }
    return "}]".includes(token) ? newLine(-1) + token : token + newLine(token === "," ? 0 : 1);
  });
  return [bytes(text), err];
}

/**
 * Fills what `target` points at from JSON. A value of the wrong type is skipped and reported.
 * For a slice or a map of structs, pass their class too.
 */
export function Unmarshal(
  data: readonly number[],
  target: unknown,
  ...classes: (new () => object)[]
): error {
  let json: unknown;
  try {
    json = JSON.parse(fromBytes(data));
  } catch {
    return new TextError("invalid JSON input");
  }
  const decoder = new Decoder(classes);
  const [type, destination] = [typeOf(target), untyped(target)];
  if (destination instanceof Pointer) {
    const element = type?.kind === "pointer" ? type.element : undefined;
    destination.value = decoder.decode(json, destination.value, element, "value");
  } else {
    decoder.decode(json, destination, undefined, "value");
  }
  return decoder.firstFault;
}

function encode(boxed: unknown, declared: GoType | undefined): string {
  const value = untyped(boxed);
  const type = boxed instanceof Typed ? boxed.goType : declared;
  const shape = type && underlyingOf(type);
  const element = shape && "element" in shape ? shape.element : undefined;
  if (typeof value === "number") {
    if (!Number.isFinite(value)) {
      throw new TextError(`json: unsupported value: ${show(value)}`);
    }
    return String(shape?.text === "float32" ? Number(show(value, shape)) : value);
  }
  if (typeof value !== "object" || value === null) {
    const escape = (found: string): string =>
      `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return JSON.stringify(value ?? null).replace(/[<>&\u2028\u2029]/g, escape);
  }
  if (value instanceof Time || value instanceof Pointer) {
    return encode(value instanceof Time ? value.Format(RFC3339Nano) : value.value, element);
  }
  if ((Array.isArray(value) || isMap(value)) && isNil(value)) {
    return "null";
  }
  if (Array.isArray(value)) {
    return element?.text === "uint8"
      ? `"${btoa(String.fromCharCode(...value))}"`
      : `[${value.map((item) => encode(item, element))}]`;
  }
  const members = isMap(value) ? encodeEntries(value, element) : encodeFields(value as Fields);
  return `{${members}}`;
}

function encodeEntries(map: Map<unknown, unknown>, element: GoType | undefined): string[] {
  const byText = new Map(Array.from(map, ([key, item]) => [show(key), item]));
  return sortedEntries(byText).map(
    ([key, item]) => `${encode(key, undefined)}:${encode(item, element)}`,
  );
}

function encodeFields(struct: Fields): string[] {
  const isEmpty = (field: unknown): boolean =>
    !field || (Array.isArray(field) && field.length === 0) || (isMap(field) && field.size === 0);
  return jsonFields(struct)
    .filter(({ name, omitsEmpty }) => !(omitsEmpty && isEmpty(struct[name])))
    .map(
      ({ name, key }) =>
        `${encode(key, undefined)}:${encode(struct[name], memberType(struct, name))}`,
    );
}
