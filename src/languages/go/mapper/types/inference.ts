import type { Generic } from "./scope";
import { defaultType, isUntyped, under, type Signature, type Type } from "./types";

/** The type arguments of a call, from the types of its arguments. A gap is `undefined`. */
export function inferTypeArguments(
  generic: Generic,
  args: Type[],
  isSpread: boolean,
): (Type | undefined)[] {
  const pattern = generic.instantiate(
    generic.parameters.map((name) => ({ kind: "parameter", name })),
  );
  const bound = new Map(generic.given?.map((type, index) => [generic.parameters[index], type]));
  if (pattern.kind === "value" && pattern.type.kind === "func") {
    const wanted = argumentTypes(pattern.type, args.length, isSpread);
    const pairs = args.slice(0, wanted.length).map((type, index) => [wanted[index], type]);
    // Typed arguments decide first; among constants, a float outranks an integer.
    const rank = (type: Type): number => (!isUntyped(type) ? 0 : type.name === "float64" ? 1 : 2);
    for (const [param, type] of pairs.sort(([, left], [, right]) => rank(left) - rank(right))) {
      unify(param, defaultType(type), bound);
    }
  }
  return generic.parameters.map((name) => bound.get(name));
}

/** The type that each of so many arguments must have. Its length differs if the count is wrong. */
export function argumentTypes(
  { params, isVariadic }: Signature,
  count: number,
  isSpread: boolean,
): Type[] {
  const last = params.at(-1);
  if (!isVariadic || isSpread || last?.kind !== "slice") {
    return params;
  }
  const extra = Array.from({ length: Math.max(0, count - params.length + 1) }, () => last.element);
  return [...params.slice(0, -1), ...extra];
}

export function hasParameters(type: Type): boolean {
  return type.kind === "parameter" || componentsOf(type).some(hasParameters);
}

function unify(pattern: Type, actual: Type, bound: Map<string, Type>): void {
  if (pattern.kind === "parameter") {
    if (!bound.has(pattern.name) && actual.kind !== "nil") {
      bound.set(pattern.name, actual);
    }
    return;
  }
  const components = componentsOf(pattern.kind === "named" ? actual : under(actual));
  componentsOf(pattern)
    .slice(0, components.length)
    .forEach((component, index) => unify(component, components[index], bound));
}

function componentsOf(type: Type): Type[] {
  switch (type.kind) {
    case "slice":
    case "array":
    case "pointer":
      return [type.element];
    case "map":
      return [type.key, type.element];
    case "func":
      return [...type.params, ...type.results];
    case "named":
      return type.typeArguments;
    case "struct":
      return type.fields.map((field) => field.type);
    default:
      return [];
  }
}
