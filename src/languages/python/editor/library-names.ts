import type { Offer } from "../../shared/editor/types";
import type { Declarations } from "../../shared/stubs/types";
import { canonicalPath, MEMBERS } from "../mapper/library";
import compiled from "../stubs/compiled/declarations.json";

const DECLARATIONS = new Map(Object.entries(compiled as Declarations));

/** What a module or class of the stubs offers, with what a class inherits. */
export function libraryNames(owner: string): Offer[] {
  const prefix = owner === "" || owner === "builtins" ? "" : `${owner}.`;
  const own = (DECLARATIONS.get(owner) ?? []).map((declaration) => ({
    ...declaration,
    fullName: canonicalPath(prefix + declaration.name),
  }));
  const base = MEMBERS.get(owner)?.base;
  return base ? [...own, ...libraryNames(base)] : own;
}

export function modulesIn(owner: string): Offer[] {
  return libraryNames(canonicalPath(owner)).filter(({ kind }) => kind === "module");
}

export function libraryName(path: string): Offer | undefined {
  const [, owner, name] = /^(.*?)\.?(\w*)$/.exec(path)!;
  return libraryNames(owner).find((offer) => offer.name === name);
}

/** The path of a class's member, which it may inherit. */
export function memberPath(owner: string, name: string): string | undefined {
  return libraryNames(owner).find((offer) => offer.name === name)?.fullName;
}
