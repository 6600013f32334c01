// `beam/java/notes`: how a mapped program hands over what Beam would learn by reflection.

import type { Facts, ReflectedType } from "../../reflection";
import { CLOSURES, FACTS, TYPES, type Closure } from "./noted";

/** Tells of a class or a function. */
export function described<T extends object>(subject: T, facts: Facts): T {
  FACTS.set(subject, facts);
  return subject;
}

/** Tells what a class or an object holds, though it has no field for it. */
export function holding<T extends object>(subject: T, closure: Closure): T {
  CLOSURES.set(subject, closure);
  return subject;
}

/** Makes a lambda or an anonymous class in such a way that it can be made again from copies. */
export function capturing(
  make: NonNullable<Closure["make"]>,
  { outer, variables }: Closure,
  facts?: Facts,
): object {
  const made = holding(make.apply(outer, Object.values(variables)), { make, outer, variables });
  return facts ? described(made, facts) : made;
}

/** Tells the type argument of something that Beam's own methods have made. */
export function typed<T extends object>(subject: T, type: ReflectedType): T {
  TYPES.set(subject, type);
  return subject;
}
