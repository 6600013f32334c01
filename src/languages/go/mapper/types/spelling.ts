import { isEventTime, isInterface, type Named, type Signature, type Type } from "./types";

/** A type as Go writes it. Two types are identical if they are spelled alike. */
export function spell(type: Type): string {
  return spellWith(type, (named) => {
    const typeArguments = named.typeArguments.map(spell).join(", ");
    return named.library && typeArguments ? `${nameOf(named)}[${typeArguments}]` : nameOf(named);
  });
}

/** A type as the flavour reads it while the program runs. */
export function spellForRun(type: Type): string {
  return spellWith(
    type,
    (named) =>
      isInterface(named) && !named.library && named.name !== "error" ? "any" : nameOf(named),
    true,
  );
}

export function identical(left: Type, right: Type): boolean {
  return left === right || spell(left) === spell(right);
}

function nameOf(type: Named): string {
  if (isEventTime(type)) {
    return "beam.EventTime";
  }
  return type.library ? `${type.library}.${type.name}` : type.name;
}

function spellWith(type: Type, spellNamed: (type: Named) => string, isForRun = false): string {
  const inner = (part: Type): string => spellWith(part, spellNamed, isForRun);
  switch (type.kind) {
    case "basic":
    case "parameter":
      return type.name;
    case "named":
      return spellNamed(type);
    case "slice":
      return `[]${inner(type.element).replace(/^uint8$/, "byte")}`;
    case "array":
      return `[${type.length}]${inner(type.element)}`;
    case "pointer":
      return `*${inner(type.element)}`;
    case "map":
      return `map[${inner(type.key)}]${inner(type.element)}`;
    case "tuple":
      return `(${type.members.map(inner).join(", ")})`;
    case "func":
      return spellSignature(isForRun ? { ...type, isVariadic: false } : type, inner);
    case "struct":
      return `struct{${type.fields.map((each) => `${each.name} ${inner(each.type)}`).join("; ")}}`;
    case "interface":
      return isForRun || type.methods.size === 0
        ? "any"
        : `interface{${[...type.methods.keys()].sort().join("; ")}}`;
    default:
      return type.kind;
  }
}

function spellSignature(signature: Signature, inner: (type: Type) => string): string {
  const params = signature.params.map(inner);
  if (signature.isVariadic) {
    params.push(params.pop()!.replace("[]", "..."));
  }
  const results = signature.results.map(inner).join(", ");
  const tail = signature.results.length > 1 ? `(${results})` : results;
  return `func(${params.join(", ")}) ${tail}`.trimEnd();
}
