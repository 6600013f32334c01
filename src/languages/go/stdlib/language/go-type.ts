import { PipelineError } from "../../../../model/problem";

/** A Go type, read from its usual spelling. `text` is that spelling, without parameter names. */
export type GoType = { text: string } & (
  | { kind: "name" }
  | { kind: "slice" | "pointer"; element: GoType }
  | { kind: "map"; key: GoType; element: GoType }
  | { kind: "func"; params: GoType[]; results: GoType[] }
);

export type FuncType = GoType & { kind: "func" };

const ALIASES = new Map([
  ["byte", "uint8"],
  ["rune", "int32"],
  ["interface{}", "any"],
  ["mtime.Time", "beam.EventTime"],
]);
const TOKEN = /interface\{\}|\[\d*\]|[\p{L}_][\p{L}\d_.]*|\S/gu;
const NAME = /^[\p{L}_]/u;
const KEYWORDS = ["func", "map"];

const parsed = new Map<string, GoType>();

/** Reads a type such as `[]float64` or `func(ctx context.Context, word string) (string, int)`. */
export function parseType(text: string): GoType {
  let type = parsed.get(text);
  if (!type) {
    type = new TypeReader(text).readAll();
    parsed.set(text, type);
  }
  return type;
}

class TypeReader {
  readonly #tokens: string[];

  constructor(private readonly text: string) {
    this.#tokens = text.match(TOKEN) ?? [];
  }

  readAll(): GoType {
    const type = this.#type();
    return this.#tokens.length === 0 ? type : this.#fail();
  }

  #type(): GoType {
    const token = this.#tokens.shift() ?? this.#fail();
    if (token === "*" || /^\[\d*\]$/.test(token)) {
      const element = this.#type();
      return { kind: token === "*" ? "pointer" : "slice", element, text: token + element.text };
    }
    if (token === "map") {
      this.#expect("[");
      const key = this.#type();
      this.#expect("]");
      const element = this.#type();
      return { kind: "map", key, element, text: `map[${key.text}]${element.text}` };
    }
    if (token === "func") {
      return this.#func();
    }
    return NAME.test(token) ? { kind: "name", text: ALIASES.get(token) ?? token } : this.#fail();
  }

  #func(): GoType {
    const params = this.#list();
    const hasResult = !this.#endsType(this.#tokens[0]);
    const results = this.#tokens[0] === "(" ? this.#list() : hasResult ? [this.#type()] : [];
    const join = (types: GoType[]): string => types.map((type) => type.text).join(", ");
    const tail = results.length > 1 ? `(${join(results)})` : join(results);
    return { kind: "func", params, results, text: `func(${join(params)}) ${tail}`.trim() };
  }

  #list(): GoType[] {
    const types: GoType[] = [];
    this.#expect("(");
    while (!this.#skip(")")) {
      const [first = "", second] = this.#tokens;
      if (NAME.test(first) && !KEYWORDS.includes(first) && !this.#endsType(second)) {
        this.#tokens.shift(); // A parameter's name.
      }
      types.push(this.#type());
      this.#skip(",");
    }
    return types;
  }

  #endsType(token: string | undefined): boolean {
    return token === undefined || ",)]".includes(token);
  }

  #skip(token: string): boolean {
    return this.#tokens[0] === token && this.#tokens.shift() !== undefined;
  }

  #expect(token: string): void {
    if (!this.#skip(token)) {
      this.#fail();
    }
  }

  #fail(): never {
    throw new PipelineError(`\`${this.text}\` is not a Go type.`, {
      hint: 'Write it as Go does, such as "[]float64" or "func(string, func(int)) error".',
    });
  }
}
