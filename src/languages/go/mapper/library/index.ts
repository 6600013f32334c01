import compiled from "../../stubs/compiled/library.json";
import { PREDECLARED, STUB_TYPES } from "../types/predeclared";
import { lazy } from "../types/scope";
import { basicName, untyped, type Method, type Signature, type Type } from "../types/types";
import type { CompiledLibrary, Shape, StubPackage } from "./format";

const packages = compiled as unknown as CompiledLibrary;

export const BEAM_ROOT = "github.com/apache/beam/sdks/v2/go/pkg/";

export function stubPackage(library: string): StubPackage | undefined {
  return Object.hasOwn(packages, library) ? packages[library] : undefined;
}

export function libraryNames(): string[] {
  return Object.keys(packages);
}

/** The name of the package at an import path. Older lessons import Beam without its `/v2`. */
export function libraryAt(path: string): string | undefined {
  const current = path.replace(BEAM_ROOT.replace("/v2", ""), BEAM_ROOT);
  return Object.keys(packages).find((library) => packages[library].path === current);
}

/** The type that a member of a package declares, or that it has if it is a value. */
export function memberType(library: string, name: string, typeArguments: Type[] = []): Type {
  const {
    kind,
    type,
    parameters = [],
    fields = {},
    methods = {},
  } = packages[library].members[name];
  const bound = new Map(parameters.map((each, index) => [each, typeArguments[index]]));
  if (!kind || kind === "alias") {
    return typeOfShape(type, bound);
  }
  const declared = new Map<string, Method>();
  for (const [written, shape] of Object.entries(methods)) {
    const own = written.replace("*", "");
    const signature = lazy(() => typeOfShape(shape, bound) as Signature);
    declared.set(own, { name: own, signature, needsPointer: own !== written });
  }
  const underlying = (): Type => {
    if (type === "struct") {
      const list = Object.entries(fields).map(([own, shape]) => ({
        name: own,
        type: typeOfShape(shape, bound),
        isEmbedded: false,
      }));
      return { kind: "struct", fields: list };
    }
    return type === "interface"
      ? { kind: "interface", methods: declared }
      : typeOfShape(type, bound);
  };
  return {
    kind: "named",
    name,
    library,
    code: name,
    underlying: lazy(underlying),
    methods: declared,
    typeArguments,
    isRecord: kind === "record",
  };
}

/** `bound` has the type arguments, by the names of their parameters. */
function typeOfShape(shape: Shape, bound: Map<string, Type>): Type {
  const [form, ...rest] = typeof shape === "string" ? [shape] : shape;
  const typesOf = (shapes: Shape[]): Type[] => shapes.map((each) => typeOfShape(each, bound));
  if (typeof form !== "string") {
    const [params, results] = (shape as Shape[][]).map(typesOf);
    return { kind: "func", params, results, isVariadic: form.at(-1)?.[0] === "..." };
  }
  const parts = typesOf(rest);
  switch (form) {
    case "[]":
    case "...":
      return { kind: "slice", element: parts[0] };
    case "*":
      return { kind: "pointer", element: parts[0] };
    case "map":
      return { kind: "map", key: parts[0], element: parts[1] };
    case "untyped":
      return untyped(basicName(parts[0]));
  }
  const [library, name] = form.split(".");
  return (
    bound.get(form) ?? PREDECLARED[form] ?? STUB_TYPES[form] ?? memberType(library, name, parts)
  );
}
