import { PipelineError } from "../../../../model/problem";
import { parseType, type GoType } from "../language/go-type";
import { exact } from "../language/numbers";
import { nil, TextError, type error } from "../language/panics";
import { allocated } from "../language/slices";
import { newPointer, Pointer } from "../language/structs";
import {
  classOf,
  isMap,
  memberType,
  qualifiedName,
  typed,
  typeOf,
  underlyingOf,
  withType,
} from "../language/typed";
import { Parse, RFC3339Nano, Time } from "./time";

export type Fields = Record<string, unknown>;

interface JsonField {
  name: string;
  key: string;
  omitsEmpty: boolean;
}

const ANY = parseType("any");

export function jsonFields(struct: object): JsonField[] {
  const { tags = {}, name: className } = classOf(struct);
  return Object.keys(struct)
    .filter((name) => (className === "Object" || /^\p{Lu}/u.test(name)) && tags[name] !== "-")
    .map((name) => {
      const [key, ...options] = (tags[name] ?? "").split(",");
      return { name, key: key || name, omitsEmpty: options.includes("omitempty") };
    });
}

/** Go's name for the kind of a JSON value. */
function kindOf(json: unknown): string {
  return Array.isArray(json) ? "array" : typeof json === "boolean" ? "bool" : typeof json;
}

export class Decoder {
  firstFault: error = nil;
  /** The classes that the structs met so far name as parts of themselves. */
  readonly #classes: Map<string, new () => object>;

  constructor(classes: (new () => object)[]) {
    this.#classes = new Map(classes.map((each) => [each.name, each]));
  }

  /** What `current`, of this type, becomes. */
  decode(json: unknown, current: unknown, declared: GoType | undefined, place: string): unknown {
    const type = declared ?? typeOf(current) ?? ANY;
    const shape = underlyingOf(type);
    if (json === null) {
      return shape.kind === "pointer" || shape.text === "any" ? nil : current;
    }
    if (shape.text === "any") {
      return this.#decodeOpen(json, place);
    }
    if (shape.kind === "pointer") {
      const target = this.decode(
        json,
        targetOf(current) ?? this.#zero(shape.element),
        shape.element,
        place,
      );
      return typeof target === "object" ? target : newPointer(target);
    }
    if (shape.kind === "slice" && Array.isArray(json)) {
      return allocated(
        json.map((item) => this.decode(item, this.#zero(shape.element), shape.element, place)),
      );
    }
    if (shape.kind === "map" && kindOf(json) === "object") {
      const entries = Object.entries(json as Fields).map(([key, item]): [unknown, unknown] => [
        shape.key.text === "string" ? key : Number(key),
        this.decode(item, this.#zero(shape.element), shape.element, place),
      ]);
      return new Map([...(isMap(current) ? current : []), ...entries]);
    }
    const value = shape.kind === "name" ? this.#decodeNamed(json, current, shape.text) : undefined;
    if (value === undefined) {
      const kind =
        typeof json === "number" && typeof current === "number" ? `number ${json}` : kindOf(json);
      this.firstFault ??= new TextError(
        `json: cannot unmarshal ${kind} into Go ${place} of type ${qualifiedName(type)}`,
      );
    }
    return value ?? current;
  }

  #decodeOpen(json: unknown, place: string): unknown {
    if (typeof json !== "object") {
      return typeof json === "number" ? withType(json, parseType("float64")) : json;
    }
    const type = Array.isArray(json) ? "[]any" : "map[string]any";
    return typed(type, this.decode(json, nil, parseType(type), place));
  }

  #decodeNamed(json: unknown, current: unknown, name: string): unknown {
    if (current instanceof Time && typeof json === "string") {
      const [time, err] = Parse(RFC3339Nano, json);
      this.firstFault ??= err;
      return time;
    }
    if (typeof json !== typeof current || Array.isArray(json)) {
      return undefined;
    }
    if (typeof json === "number" && name !== "float64") {
      return name === "float32"
        ? Math.fround(json)
        : Number.isInteger(json)
          ? exact(json)
          : undefined;
    }
    return typeof json === "object" ? this.#decodeStruct(json as Fields, current as Fields) : json;
  }

  #decodeStruct(json: Fields, struct: Fields): Fields {
    const { name: owner, parts } = classOf(struct);
    parts?.().forEach((part) => this.#classes.set(part.name, part));
    const fields = jsonFields(struct);
    for (const [key, item] of Object.entries(json)) {
      const field =
        fields.find((each) => each.key === key) ??
        fields.find((each) => each.key.toLowerCase() === key.toLowerCase());
      if (field) {
        const place = `struct field ${owner}.${field.key}`;
        struct[field.name] = this.decode(
          item,
          struct[field.name],
          memberType(struct, field.name),
          place,
        );
      }
    }
    return struct;
  }

  #zero(type: GoType): unknown {
    const { kind, text } = underlyingOf(type);
    if (kind !== "name" || text === "any") {
      return kind === "slice" ? [] : nil;
    }
    if (/^(string|bool|u?int\d*|float\d+)$/.test(text)) {
      return text === "string" ? "" : text === "bool" ? false : 0;
    }
    const Struct = text === "time.Time" ? Time : this.#classes.get(text);
    if (!Struct) {
      throw new PipelineError(`json.Unmarshal cannot create a value of the type ${text} here.`, {
        hint: "Pass its class as a further argument.",
      });
    }
    return new Struct();
  }
}

function targetOf(pointer: unknown): unknown {
  return pointer instanceof Pointer ? pointer.value : pointer;
}
