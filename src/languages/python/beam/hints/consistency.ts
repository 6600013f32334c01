import type { Hint } from "../../reflection";
import { isAny, SEQUENCES, UNSEEN } from "./hint";

/** For each container, the others that may stand for it, if their items may. */
const ALSO_ACCEPTED: Record<string, string[]> = {
  tuples: ["tuple"],
  Sequence: ["list", "tuple"],
  Collection: ["list", "set", "frozenset", "tuple", "Sequence"],
  Iterable: [...SEQUENCES, "tuple"],
};

/**
 * Whether the SDK lets a value of the type `given` go where `wanted` is hinted. It is stricter than
 * Python: a string and a dict are not iterables, and a named tuple is not a tuple.
 */
export function fits(given: Hint, wanted: Hint): boolean {
  if (isAny(given) || given === UNSEEN || isAny(wanted) || wanted.name === "object") {
    return true;
  }
  if (given.name === "Union") {
    return given.args!.every((member) => fits(member, wanted));
  }
  if (wanted.name === "Union") {
    return wanted.args!.some((member) => fits(given, member));
  }
  if (wanted.lineage) {
    return given.lineage?.includes(wanted.name) ?? false;
  }
  if (wanted.name === "Row" && given.lineage) {
    return true;
  }
  if (!wanted.args) {
    return given.name === wanted.name || ["int float", "bool int"].includes(names(given, wanted));
  }
  return containerFits(given, wanted.name, wanted.args);
}

function names(...types: Hint[]): string {
  return types.map(({ name }) => name).join(" ");
}

function containerFits({ name, args = [] }: Hint, container: string, wanted: Hint[]): boolean {
  if (name === container || (name === "dict" && container === "Mapping")) {
    return args.length === wanted.length && args.every((part, at) => fits(part, wanted[at]));
  }
  if (name === "Mapping" && container === "Iterable") {
    return fits(args[0], wanted[0]);
  }
  if (container === "Collection" && (name === "dict" || name === "Mapping")) {
    return true;
  }
  const isAccepted = ALSO_ACCEPTED[container]?.includes(name) ?? false;
  return isAccepted && args.every((item) => fits(item, wanted[0]));
}
