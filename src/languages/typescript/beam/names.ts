// How the package names steps. Two steps with one name are an error, here as there.
import { host } from "../../../model";

export interface Named {
  beamName?: string | (() => string);
}

/** The real package names an anonymous function by its source, if that is shorter than this. */
const SOURCE_LIMIT = 60;
const CUT = " …";

const builtIns = new WeakSet<object>();

/** Names one of the package's own transforms, and marks it as such. */
export function builtIn<T extends object>(name: string, transform: T): T {
  builtIns.add(transform);
  return Object.assign(transform, { beamName: name });
}

export function isBuiltIn(transform: object): boolean {
  return builtIns.has(transform);
}

export function nameOf(thing: unknown): string {
  const { beamName, name }: Named & { name?: string } = Object(thing);
  if (beamName) {
    return typeof beamName === "string" ? beamName : beamName();
  }
  if (name && name !== "anonymous") {
    return name;
  }
  const source = String(thing).replace(/\s+/g, " ").replace("[object Object]", "unnamed");
  if (source.length < SOURCE_LIMIT) {
    return source;
  }
  // Only a warning, since the length depends on the compiler that the source went through.
  host().warn({
    message: "The real apache-beam package cannot name a function this long, and would stop here.",
    hint: 'Wrap it in beam.withName("…", …), or declare it as a named function.',
  });
  return source.slice(0, SOURCE_LIMIT / 2).trimEnd() + CUT;
}

/** Two different functions can begin alike, so such a name may repeat. */
export function isCutShort(name: string): boolean {
  return name.includes(CUT);
}
