import compiled from "../../stubs/compiled/library.json";
import { classType, type ClassInfo, type ClassType, type JavaType } from "../types/types";
import type { CompiledLibrary } from "./compiled";
import { loadLibrary } from "./load";

/** Every class that a program may use, by its name within its package. */
export const LIBRARY: ReadonlyMap<string, ClassInfo> = loadLibrary(
  compiled as unknown as CompiledLibrary,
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
