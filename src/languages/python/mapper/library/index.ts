import type { Kind } from "../types/types";
import { BEAM_ALIASES, BEAM_TABLES, LIFTED_MODULES, PASSED_ON } from "./beam";
import { BUILTINS, RENAMED } from "./builtins";
import { LIST_METHODS, STR_METHODS } from "./members";
import { STDLIB, STDLIB_ALIASES } from "./stdlib";
import { each, type Table } from "./table";

/** Something of Python's or Beam's that the flavour has. */
export interface Entry {
  /** Its dotted name in TypeScript. The first part is what to import. */
  target: string;
  isStdlib: boolean;
  isClass: boolean;
  isConstant: boolean;
  /** Written as in a `Table`. */
  parameters: string;
  returns?: Kind;
}

const UNBOUND_METHODS: Table = {
  ...BUILTINS,
  names: {
    ...each([...STR_METHODS.keys()].map((name) => `str.${name}`).join(" "), "self *"),
    ...each([...LIST_METHODS].map((name) => `list.${name}`).join(" "), "self *"),
  },
};

export const ENTRIES = new Map<string, Entry>();
/** Each other way to reach an entry or a namespace, with the path that it is known by. */
export const ALIASES = new Map(Object.entries({ ...BEAM_ALIASES, ...STDLIB_ALIASES }));
const NAMESPACES = new Set(["log_elements", "typing", "abc", "pytz"]);

function dotted(...parts: string[]): string {
  return parts.filter(Boolean).join(".");
}

for (const table of [BUILTINS, UNBOUND_METHODS, ...STDLIB, ...BEAM_TABLES]) {
  for (const [name, description] of Object.entries(table.names)) {
    const [parameters, returns] = description.replace(/^new\b/, "").split("->");
    const path = dotted(table.module, name);
    ENTRIES.set(path, {
      target: dotted(table.under, table === BUILTINS ? (RENAMED[name] ?? name) : name),
      isStdlib: STDLIB.includes(table),
      isClass: /^new\b/.test(description),
      isConstant: description === "=",
      parameters,
      returns: returns?.trim() as Kind | undefined,
    });
    const [head] = name.split(".");
    for (const module of [table.module, ...(table.alsoIn ?? [])]) {
      const parts = dotted(module, name).split(".");
      parts.slice(1).forEach((_, index) => NAMESPACES.add(parts.slice(0, index + 1).join(".")));
      ALIASES.set(dotted(module, head), dotted(table.module, head));
    }
  }
}
for (const module of LIFTED_MODULES) {
  ALIASES.set(`apache_beam.${module}`, `apache_beam.transforms.${module}`);
}

for (const [module, names] of Object.entries(PASSED_ON)) {
  for (const name of names.split(" ")) {
    ALIASES.set(dotted("apache_beam", module, name), homeOf(name)!);
  }
}

/** The path of the SDK's class or function of this name, if it has one. */
export function homeOf(name: string): string | undefined {
  return [...ALIASES].find(
    ([path]) => /^apache_beam\./.test(path) && path.endsWith(`.${name}`),
  )?.[1];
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
