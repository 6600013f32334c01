import type { Translation } from "./translation";
import { comparesByValue } from "../types/members";
import { spell } from "../types/spelling";
import {
  basicName,
  isEventTime,
  isRecord,
  isStruct,
  libraryName,
  resultType,
  under,
  type Named,
  type Signature,
  type Type,
} from "../types/types";

export function libraryCode(cx: Translation, library: string, name: string): string {
  return `${cx.use(library)}.${name}`;
}

/** The TypeScript type that stands for a Go type. */
export function annotation(cx: Translation, type: Type): string {
  const inner = (part: Type): string => annotation(cx, part);
  switch (type.kind) {
    case "basic":
      return type.name === "string" ? "string" : type.name === "bool" ? "boolean" : "number";
    case "named":
      return nameCode(cx, type) + typeArgumentsCode(cx, type.library ? type.typeArguments : []);
    case "slice":
    case "array":
      return `(${inner(type.element)})[]`;
    case "map":
      return `Map<${inner(type.key)}, ${inner(type.element)}>`;
    case "pointer":
      return isStruct(type.element)
        ? inner(type.element)
        : `${cx.use("Pointer")}<${inner(type.element)}>`;
    case "tuple":
      return type.members.length === 0 ? "void" : `[${type.members.map(inner).join(", ")}]`;
    case "func":
      return functionAnnotation(cx, type);
    case "interface": {
      const methods = [...type.methods.values()].map(
        ({ name, signature }) =>
          `${name}(${parameterList(cx, signature())}): ${inner(resultType(signature()))};`,
      );
      return methods.length > 0 ? `{\n${methods.join("\n")}}` : "unknown";
    }
    default:
      return "unknown";
  }
}

export function nameCode(cx: Translation, type: Named): string {
  if (isEventTime(type)) {
    return libraryCode(cx, "beam", "EventTime");
  }
  if (type.library) {
    return libraryCode(cx, type.library, type.name);
  }
  return type.name === "error" ? cx.use("error") : type.code;
}

export function typeArgumentsCode(cx: Translation, types: Type[]): string {
  return types.length > 0 ? `<${types.map((type) => annotation(cx, type)).join(", ")}>` : "";
}

/** What a function of the type `func(*K, *V) bool` gives, if only Beam makes such functions. */
export function iteratedTypes(cx: Translation, type: Type): Type[] | undefined {
  if (
    type.kind !== "func" ||
    spell(resultType(type)) !== "bool" ||
    cx.facts.ownSignatures.has(spell(type))
  ) {
    return undefined;
  }
  const targets = type.params.flatMap((param) => (param.kind === "pointer" ? [param.element] : []));
  return targets.length === type.params.length && [1, 2].includes(targets.length)
    ? targets
    : undefined;
}

function functionAnnotation(cx: Translation, signature: Signature): string {
  const { params, results, isVariadic } = signature;
  const iterated = iteratedTypes(cx, signature);
  if (iterated) {
    return (
      cx.use("Iter") + typeArgumentsCode(cx, [resultType({ ...signature, results: iterated })])
    );
  }
  if (results.length === 0 && params.length > 0 && !isVariadic) {
    return cx.use("Emit") + typeArgumentsCode(cx, [{ kind: "tuple", members: params }]);
  }
  return `((${parameterList(cx, signature)}) => ${annotation(cx, resultType(signature))})`;
}

/** Parameters with their types. Those that `names` lacks are numbered. */
export function parameterList(
  cx: Translation,
  { params, isVariadic }: Signature,
  names: string[] = [],
): string {
  const declared = params.map((type, index) => {
    const dots = isVariadic && index === params.length - 1 ? "..." : "";
    const name = names[index] ?? (params.length > 1 ? `value${index + 1}` : "value");
    return `${dots}${name}: ${annotation(cx, type)}`;
  });
  return declared.join(", ");
}

/** An expression for a new zero value. */
export function zero(cx: Translation, type: Type): string {
  const shape = under(type);
  if (libraryName(type) === "beam.PCollection") {
    return libraryCode(cx, "beam", "NoPCollection");
  }
  if (isRecord(type)) {
    return `({} as ${annotation(cx, type)})`;
  }
  if (shape.kind === "struct" || shape.kind === "opaque" || isEventTime(type)) {
    return `new ${annotation(cx, type)}()`;
  }
  switch (shape.kind) {
    case "basic":
      return basicName(type) === "string" ? '""' : basicName(type) === "bool" ? "false" : "0";
    case "slice":
      return "[]";
    case "array":
      return filled(cx, String(shape.length), shape.element);
    case "map":
      return `${cx.use("nilMap")}${typeArgumentsCode(cx, [shape.key, shape.element])}()`;
    default:
      return cx.use("nil");
  }
}

/** An array of zero values. */
export function filled(cx: Translation, length: string, element: Type): string {
  return cx.helper("make", length, zeroMaker(cx, element));
}

export function zeroMaker(cx: Translation, type: Type): string {
  const showsType = isStruct(type) || /int|float|string/.test(basicName(type));
  return `()${showsType ? "" : `: ${annotation(cx, type)}`} => ${zero(cx, type)}`;
}

export function newMap(
  cx: Translation,
  { key, element }: Type & { kind: "map" },
  entries = "",
): string {
  const maker = comparesByValue(key) ? cx.use("mapByValue") : "new Map";
  return `${maker}${typeArgumentsCode(cx, [key, element])}(${entries && `[${entries}]`})`;
}

/** The classes of the structs that a type holds, which `json.Unmarshal` has to create. */
export function classesIn(type: Type): string[] {
  if (type.kind === "named") {
    return isStruct(type) && !type.library ? [type.code] : [];
  }
  return "element" in type ? classesIn(type.element) : [];
}
