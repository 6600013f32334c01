import { ANY, hint, type Hint } from "../../reflection";

/** In a union: the elements of a large input that were not looked at. */
export const UNSEEN: Hint = { name: "Unseen" };

/** `Create` takes this for the type of its elements, though they arrive unwrapped. */
export const TIMESTAMPED: Hint = { name: "TimestampedValue" };

/** The types whose one argument is the type of all their items. */
export const SEQUENCES = [
  "list",
  "set",
  "frozenset",
  "tuples",
  "Sequence",
  "Collection",
  "Iterable",
];

export function isAny({ name }: Hint): boolean {
  return name === ANY.name;
}

/** The types that a union joins, or the one type. */
export function membersOf(type: Hint): Hint[] {
  return type.name === "Union" ? type.args! : [type];
}

/** The type of a value that has any of these. As in the SDK, dicts become one. */
export function union(types: Hint[]): Hint {
  const all = types.flatMap(membersOf);
  const dicts = all.filter(({ name }) => name === "dict");
  const merged = (at: number): Hint => union(dicts.map(({ args }) => args![at]));
  const members =
    dicts.length > 1
      ? [...all.filter(({ name }) => name !== "dict"), hint("dict", merged(0), merged(1))]
      : all;
  const distinct = [...new Map(members.map((type) => [textOf(type), type])).values()];
  // The SDK may turn several classes into one kind of row.
  const classes = distinct.filter(({ lineage }) => lineage);
  if (distinct.length === 0 || distinct.some(isAny) || classes.length > 1) {
    return ANY;
  }
  return distinct.length === 1 ? distinct[0] : hint("Union", ...distinct);
}

/** The type of what a loop over a value gives. The SDK does not know it for a string or a dict. */
export function itemOf({ name, args }: Hint): Hint {
  if (name === "tuple") {
    return union(args!);
  }
  return SEQUENCES.includes(name) ? args![0] : ANY;
}

/** The types of a pair's key and value. */
export function partsOfPair({ name, args }: Hint): Hint[] {
  return name === "tuple" && args!.length === 2 ? args! : [ANY, ANY];
}

/** The same type, known only on the program's word. */
export function declared(type: Hint): Hint {
  return { ...type, args: type.args?.map(declared), isDeclared: true };
}

export function hasDeclaredPart({ isDeclared, args = [] }: Hint): boolean {
  return isDeclared === true || args.some(hasDeclaredPart);
}

/** The SDK knows nothing of a function's output if a `TimestampedValue` is any part of it. */
export function withoutWrappers(type: Hint): Hint {
  return textOf(type).includes(TIMESTAMPED.name) ? ANY : type;
}

/** The type as an annotation would write it. */
export function textOf({ name, args }: Hint): string {
  if (!args) {
    return name;
  }
  if (name === "Union") {
    return args
      .filter((member) => member !== UNSEEN)
      .map(textOf)
      .join(" | ");
  }
  const parts = args.map(textOf).join(", ");
  return name === "tuples" ? `tuple[${parts}, ...]` : `${name}[${parts}]`;
}
