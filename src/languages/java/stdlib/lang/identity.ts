import { hashText } from "../../../../model/values/equality";

const identities = new WeakMap<object, number>();
let identitiesGiven = 0;

/** The hash code of an object that defines none: arbitrary, but the same for its whole life. */
export function identityHashCode(value: object): number {
  let identity = identities.get(value);
  if (identity === undefined) {
    identity = hashText(String(identitiesGiven++)) >>> 1;
    identities.set(value, identity);
  }
  return identity;
}
