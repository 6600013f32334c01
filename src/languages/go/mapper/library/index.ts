import { declarePackage } from "../emit/declarations/package";
import { Scope, type Meaning } from "../types/scope";
import { parts } from "../syntax";
import type { Translation } from "../emit/translation";
import { ANY } from "../types/types";
import { universe } from "../emit/universe";
import { BEAM_PACKAGES } from "./beam";
import { STANDARD_PACKAGES } from "./standard";
import { TEXT_PACKAGES } from "./text";
import { TIME_PACKAGES } from "./time";

/**
 * Each package under the name that the flavour exports it by. Its declarations are Go, with four
 * more types: `opaque`, and the three roles that an `any` parameter can have.
 */
export type Packages = Record<string, { path: string; declarations: string }>;

export const BEAM_ROOT = "github.com/apache/beam/sdks/v2/go/pkg/";

export const PACKAGES: Packages = {
  ...STANDARD_PACKAGES,
  ...TEXT_PACKAGES,
  ...TIME_PACKAGES,
  ...BEAM_PACKAGES,
};

let sharedUniverse: Scope | undefined;

function libraryUniverse(): Scope {
  return (sharedUniverse ??= universe({
    opaque: { kind: "opaque" },
    printed: { ...ANY, role: "printed" },
    inspected: { ...ANY, role: "inspected" },
    plain: { ...ANY, role: "plain" },
  }));
}

export function libraryPackage(cx: Translation, name: string): Meaning | undefined {
  if (!Object.hasOwn(PACKAGES, name)) {
    return undefined;
  }
  const { path, declarations } = PACKAGES[name];
  if (!cx.packages.has(name)) {
    const scope = new Scope(libraryUniverse(), name);
    cx.packages.set(name, scope);
    declarePackage(cx, parts(cx.context.parseLibrary(declarations)), scope);
  }
  return {
    kind: "package",
    name,
    path: path.startsWith("beam") ? BEAM_ROOT + path : path,
    scope: cx.packages.get(name),
  };
}

/** Older lessons import Beam without its `/v2`. */
export function packageAt(cx: Translation, path: string): Meaning | undefined {
  const short = path.replace(/^github\.com\/apache\/beam\/sdks\/(v2\/)?go\/pkg\//, "");
  const name = Object.keys(PACKAGES).find((each) => PACKAGES[each].path === short);
  return name === undefined ? undefined : libraryPackage(cx, name);
}

export function libraryCode(cx: Translation, library: string, name: string): string {
  return `${cx.use(library)}.${name}`;
}
