import { nearest } from "../../../shared/stdlib/nearest";
import type { NameHelp } from "../../../shared/stubs/types";
import { canonicalPath, homeOf, isLibraryName, LIBRARY, STDLIB_MODULES } from "./index";

// Tells a name that does not exist from one that Python or Beam has and the flavour has not.

/** The first part of a dotted path that does not exist. */
export interface Absent {
  /** The path before it, which is empty for a top-level module. */
  owner: string;
  name: string;
  /** What was probably meant, in the same owner. */
  near?: string;
  /** The whole path of what was probably meant, in another. */
  elsewhere?: string;
}

/** The lists of real names leave these out. */
const UNLISTED = /^_|_(test|it|pb2)$/;

export function findAbsent(names: NameHelp, path: string): Absent | undefined {
  const [module, ...rest] = path.split(".");
  if (!isLibraryName(module) && module !== "typing") {
    // Any other module may be one that is installed.
    const known = ["apache_beam", "typing", ...STDLIB_MODULES];
    const near = module === "beam" ? "apache_beam" : nearest(module, known);
    const isReal = names.real[""]?.includes(module) ?? true;
    return near && !isReal ? { owner: "", name: module, near } : undefined;
  }
  let owner = module;
  for (const name of rest) {
    const members = names.real[owner];
    if (members && !members.includes(name) && !UNLISTED.test(name)) {
      return { owner, name, ...guess(names, owner, name) };
    }
    owner = canonicalPath(`${owner}.${name}`);
  }
  return undefined;
}

function guess(names: NameHelp, owner: string, name: string): Pick<Absent, "near" | "elsewhere"> {
  const members = names.real[owner];
  const covered = members.filter((one) => isLibraryName(canonicalPath(`${owner}.${one}`)));
  // Of names that are as near, the first is taken.
  const alike = covered.filter((one) => one[0] === name[0]);
  const near = nearest(name, [...alike, ...covered, ...members]);
  const isOnlyCase = near?.toLowerCase() === name.toLowerCase().replaceAll("_", "");
  const elsewhere =
    owner.startsWith("apache_beam") && !isOnlyCase
      ? (homeOf(name) ?? pathOfForeign(names, name))
      : undefined;
  return elsewhere ? { elsewhere } : { near };
}

/** This SDK's path for another SDK's transform. */
export function pathOfForeign({ foreign }: NameHelp, name: string): string | undefined {
  const key = Object.keys(foreign).find((one) => one.split(".").includes(name));
  const [head, ...rest] = key ? foreign[key].split(".") : [];
  const home = head && homeOf(head);
  return home ? [home, ...rest].join(".") : undefined;
}

/** How a program that has imported `beam` writes a path, if that import is enough. */
export function underBeam(path: string): string | undefined {
  const short = path.replace(/^apache_beam\.(transforms\.(?=combiners|window))?/, "beam.");
  return /^beam\.([A-Z]|(io|combiners|window|pvalue|metrics)\.)/.test(short) ? short : undefined;
}

/** The short names of the real classes that have an attribute. */
export function classesWith({ real }: NameHelp, attribute: string): string[] {
  return Object.keys(LIBRARY.members)
    .filter((owner) => real[owner]?.includes(attribute))
    .map((owner) => owner.replace(/.*\./, ""));
}

/** The parameters of a real function, with `*`, `*args` and `**kwargs` in their places. */
export function realParameters({ real }: NameHelp, path: string): string[] | undefined {
  return real[`${path}()`]?.[0].split(" ").filter(Boolean);
}
