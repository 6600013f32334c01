import { BUILTINS } from "./expressions/builtins";
import { Scope, value } from "../types/scope";
import {
  ANY,
  basic,
  BYTE,
  NIL,
  RUNE,
  STRING,
  untyped,
  type Method,
  type Type,
} from "../types/types";

const BASIC =
  "bool string int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 float32 float64";

const ERROR_METHOD: Method = {
  name: "Error",
  signature: () => ({ kind: "func", params: [], results: [STRING], isVariadic: false }),
  needsPointer: false,
};

const ERROR: Type = {
  kind: "named",
  name: "error",
  code: "error",
  underlying: () => ({ kind: "interface", methods: new Map([["Error", ERROR_METHOD]]) }),
  methods: new Map(),
  typeArguments: [],
};

/** The scope of Go's predeclared names. `more` adds types, for the library's declarations. */
export function universe(more: Record<string, Type> = {}): Scope {
  const scope = new Scope();
  const basics = Object.fromEntries(BASIC.split(" ").map((name) => [name, basic(name)]));
  const types = {
    ...basics,
    byte: BYTE,
    rune: RUNE,
    any: ANY,
    comparable: ANY,
    error: ERROR,
    ...more,
  };
  Object.entries(types).forEach(([name, type]) =>
    scope.define(name, () => ({ kind: "type", type })),
  );
  Object.keys(BUILTINS).forEach((name) => scope.define(name, () => ({ kind: "builtin", name })));
  for (const constant of [true, false]) {
    scope.define(String(constant), () => value(String(constant), untyped("bool"), { constant }));
  }
  scope.define("nil", () => value("null", NIL));
  return scope;
}
