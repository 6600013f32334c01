import { ANY, basic, BYTE, RUNE, STRING, type Method, type Type } from "./types";

const BASIC =
  "bool string int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 float32 float64";

const ERROR_METHOD: Method = {
  name: "Error",
  signature: () => ({ kind: "func", params: [], results: [STRING], isVariadic: false }),
  needsPointer: false,
};

/** The types that Go has without an import. */
export const PREDECLARED: Record<string, Type> = {
  ...Object.fromEntries(BASIC.split(" ").map((name) => [name, basic(name)])),
  byte: BYTE,
  rune: RUNE,
  any: ANY,
  comparable: ANY,
  error: {
    kind: "named",
    name: "error",
    code: "error",
    underlying: () => ({ kind: "interface", methods: new Map([["Error", ERROR_METHOD]]) }),
    methods: new Map(),
    typeArguments: [],
  },
};

/** The types that only stubs have. `stubs/builtin.go` explains them. */
export const STUB_TYPES: Record<string, Type> = {
  opaque: { kind: "opaque" },
  printed: { ...ANY, role: "printed" },
  inspected: { ...ANY, role: "inspected" },
  plain: { ...ANY, role: "plain" },
  writer: { ...ANY, role: "plain" },
};
