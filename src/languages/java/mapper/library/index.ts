import { classType, type ClassInfo, type ClassType, type JavaType } from "../types/types";
import { BEAM_CORE } from "./beam-core";
import { BEAM_SCHEMAS } from "./beam-schemas";
import { BEAM_TIME } from "./beam-time";
import { BEAM_TRANSFORMS } from "./beam-transforms";
import { GUAVA } from "./guava";
import { JAVA_COLLECTIONS } from "./java-collections";
import { JAVA_LANG } from "./java-lang";
import { JAVA_STREAMS } from "./java-streams";
import { readLibrary } from "./signatures";

/** Every class that a program may use, by its name within its package. */
export const LIBRARY: ReadonlyMap<string, ClassInfo> = readLibrary(
  [
    JAVA_LANG,
    JAVA_COLLECTIONS,
    JAVA_STREAMS,
    GUAVA,
    BEAM_CORE,
    BEAM_TRANSFORMS,
    BEAM_TIME,
    BEAM_SCHEMAS,
  ].join(""),
);

const BY_QUALIFIED_NAME = new Map(
  Array.from(LIBRARY.values(), (info) => [info.qualifiedName, info]),
);

/** Beam ships Guava under a package of its own, and examples import either. */
const VENDORED = /^org\.apache\.beam\.vendor\.guava\.\w+\./;

export function libraryClass(qualifiedName: string): ClassInfo | undefined {
  return BY_QUALIFIED_NAME.get(qualifiedName.replace(VENDORED, ""));
}

/** A class that the mapper itself knows to be there. */
export function libraryType(name: string, ...args: JavaType[]): ClassType {
  return classType(LIBRARY.get(name)!, args);
}

/** What a fragment, which has no imports, means by a name: `PartitionFn` as well as `Partition`. */
export function guessClass(name: string): ClassInfo | undefined {
  return LIBRARY.get(name) ?? [...LIBRARY.values()].find((info) => info.name === name);
}
