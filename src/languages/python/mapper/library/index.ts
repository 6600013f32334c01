import compiled from "../../stubs/compiled/library.json";
import type { Library, Member } from "./compiled";

export const LIBRARY = compiled as Library;

/** Something of Python's or Beam's that a program can name, and the flavour has. */
export interface Entry extends Member {
  path: string;
  /** Its dotted name in TypeScript. The first part is what to import. */
  target: string;
  isStdlib: boolean;
}

/** Every member of a module or class, by its path. */
export const MEMBERS = new Map<string, Member>();
export const ENTRIES = new Map<string, Entry>();
const ALIASES = new Map(Object.entries(LIBRARY.aliases));
const RENAMED = new Map(Object.entries(LIBRARY.inFlavour));

function dotted(...parts: string[]): string {
  return parts.filter(Boolean).join(".");
}

function ownerOf(path: string): string {
  return path.replace(/\.?\w+$/, "");
}

function nameInFlavour(path: string): string {
  return RENAMED.get(path) ?? dotted(nameInFlavour(ownerOf(path)), path.split(".").pop()!);
}

for (const [owner, members] of Object.entries(LIBRARY.members)) {
  const [root] = owner.split(".");
  const isStdlib = root !== "" && root !== "apache_beam" && !MEMBERS.has(root);
  for (const [name, member] of Object.entries(members)) {
    const path = dotted(owner, name);
    const target = nameInFlavour(path);
    MEMBERS.set(path, member);
    if (["class", "factory", "function", "constant"].includes(member.role)) {
      ENTRIES.set(path, { ...member, path, target, isStdlib });
    } else if (MEMBERS.get(owner)?.isNative) {
      ENTRIES.set(path, {
        role: "function",
        parameters: { self: 0 },
        restAt: 1,
        path,
        target,
        isStdlib,
      });
    }
  }
}

/** The paths that a program can spell out. */
const NAMED = [...MEMBERS]
  .filter(([path, { role }]) => ENTRIES.has(path) || role === "group" || role === "syntax")
  .map(([path]) => path)
  .concat([...ALIASES.values()], [...ALIASES.keys()]);

function ownersOf(path: string): string[] {
  return path.includes(".") ? [ownerOf(path), ...ownersOf(ownerOf(path))] : [];
}

const NAMESPACES = new Set(NAMED.flatMap(ownersOf));

/** The modules of the standard library that the flavour has some of. */
export const STDLIB_MODULES = new Set(
  [...ENTRIES].filter(([, { isStdlib }]) => isStdlib).map(([path]) => path.split(".")[0]),
);

/** The path of the SDK's module, class or function of this name, if it has one. */
export function homeOf(name: string): string | undefined {
  return NAMED.find(
    (path) =>
      /^apache_beam\./.test(path) && path.endsWith(`.${name}`) && !MEMBERS.has(ownerOf(path)),
  );
}

/** The one path that a thing is known by, whichever module it was imported from. */
export function canonicalPath(path: string): string {
  return path.split(".").reduce((known, name) => {
    const longer = dotted(known, name);
    return ALIASES.get(longer) ?? longer;
  }, "");
}

export function libraryEntry(path: string): Entry | undefined {
  return ENTRIES.get(path);
}

/** True for an entry, or a module or class that holds some. */
export function isLibraryName(path: string): boolean {
  return ENTRIES.has(path) || NAMESPACES.has(path) || isTypeOnly(path);
}

const TYPE_ONLY = [
  /^typing\.(?!NamedTuple$)/,
  /^(collections\.)?abc\./,
  /^apache_beam\.typehints\b/,
  /^(object|functools\.wraps)$/,
];

/** True for what only describes types, and so has no counterpart in a running program. */
export function isTypeOnly(path: string): boolean {
  return TYPE_ONLY.some((pattern) => pattern.test(path));
}
