import compiled from "../../stubs/compiled/library.json";
import { PREDECLARED, STUB_TYPES } from "../types/predeclared";
import { lazy } from "../types/scope";
import { basicName, untyped, type Method, type Signature, type Type } from "../types/types";
import type { CompiledLibrary, StubMember, StubPackage } from "./format";

const { shapes, packages } = compiled as unknown as CompiledLibrary;

export const BEAM_ROOT = "github.com/apache/beam/sdks/v2/go/pkg/";

export function stubPackage(library: string): StubPackage | undefined {
  return Object.hasOwn(packages, library) ? packages[library] : undefined;
}

/** The name of the package at an import path. Older lessons import Beam without its `/v2`. */
export function libraryAt(path: string): string | undefined {
  const current = path.replace(BEAM_ROOT.replace("/v2", ""), BEAM_ROOT);
  return Object.keys(packages).find((library) => packages[library].path === current);
}

export function stubMember(library: string, name: string): StubMember {
  const member = packages[library].members[name];
  return typeof member === "number" ? { type: member } : member;
}

/** The type that a member of a package declares, or that it has if it is a value. */
export function memberType(library: string, name: string, typeArguments: Type[] = []): Type {
  const { kind, type, parameters = [], fields = {}, methods = {} } = stubMember(library, name);
  const bound = new Map(parameters.map((each, index) => [each, typeArguments[index]]));
  if (!kind || kind === "alias") {
    return typeAt(type, bound);
  }
  const declared = new Map<string, Method>();
  for (const [written, shape] of Object.entries(methods)) {
    const own = written.replace("*", "");
    const signature = lazy(() => typeAt(shape, bound) as Signature);
    declared.set(own, { name: own, signature, needsPointer: own !== written });
  }
  const underlying = (): Type => {
    if (shapes[type] === "struct") {
      const list = Object.entries(fields).map(([own, shape]) => ({
        name: own,
        type: typeAt(shape, bound),
        isEmbedded: false,
      }));
      return { kind: "struct", fields: list };
    }
    return shapes[type] === "interface"
      ? { kind: "interface", methods: declared }
      : typeAt(type, bound);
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
function typeAt(position: number, bound: Map<string, Type>): Type {
  const shape = shapes[position];
  const [form, ...positions] = typeof shape === "string" ? [shape] : shape;
  const parts = positions.map((each) => typeAt(each, bound));
  switch (form) {
    case "slice":
    case "pointer":
      return { kind: form, element: parts[0] };
    case "map":
      return { kind: form, key: parts[0], element: parts[1] };
    case "untyped":
      return untyped(basicName(parts[0]));
    case "tuple":
      return { kind: form, members: parts };
    case "func":
    case "variadic": {
      const [params, results] = parts.map((each) => (each as Type & { kind: "tuple" }).members);
      return { kind: "func", params, results, isVariadic: form === "variadic" };
    }
  }
  const [library, name] = form.split(".");
  return (
    bound.get(form) ?? PREDECLARED[form] ?? STUB_TYPES[form] ?? memberType(library, name, parts)
  );
}
