import type { Kind } from "../types/types";
import type { Convention, Member, Role } from "./compiled";
import { LIBRARY } from "./index";

// What the flavour's objects have, by name alone: an object's class is seldom known.

function named(role: Role, owners = Object.keys(LIBRARY.members)): [string, Member][] {
  const members = owners.flatMap((owner) => Object.entries(LIBRARY.members[owner]));
  return members.filter(([, member]) => member.role === role);
}

function namesOf(members: [string, Member][]): Set<string> {
  return new Set(members.map(([name]) => name));
}

/** True for a method that takes whatever it is given by position, and nothing by keyword. */
export function isUnchecked({ restAt, parameters, keywords }: Convention): boolean {
  return restAt === 0 && !parameters && !keywords;
}

/** Where classes share a method's name, the one that takes keywords speaks for all. */
export const METHODS = new Map(
  named("method").sort(([, a], [, b]) => Number(isUnchecked(b)) - Number(isUnchecked(a))),
);

/** The methods of `str`, with the kind of their results. */
export const STR_METHODS = new Map<string, Kind>(
  named("method", ["str"]).map(([name, { kind }]) => [name, kind ?? "unknown"]),
);

export const LIST_METHODS = namesOf(named("method", ["list"]));

/** The methods of the other containers, some of which strings and lists have as well. */
export const SHARED_METHODS = namesOf(named("method", ["dict", "set", "tuple"]));

/** Methods that change the container that they are called on. */
export const MUTATORS = namesOf(named("method").filter(([, { mutates }]) => mutates));

/** Methods that give a transform. */
export const TRANSFORM_METHODS = namesOf(
  named("method").filter(([, { kind }]) => kind === "transform"),
);

/** Attributes that hold values. Some are methods of other objects too. */
export const ATTRIBUTES = namesOf(named("attribute"));
