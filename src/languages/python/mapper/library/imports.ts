import { homeOf, isLibraryName, libraryEntry } from "./index";

export const IMPORTS = new Map([
  ["beam", "import apache_beam as beam"],
  ["apache_beam", "import apache_beam"],
  ["NamedTuple", "from typing import NamedTuple"],
  ["Counter", "from collections import Counter"],
  ["defaultdict", "from collections import defaultdict"],
  ["dataclass", "from dataclasses import dataclass"],
]);

/** The names of `typing` that programs commonly use. */
export const COMMON_TYPES = new Set(
  `Any Callable Dict FrozenSet Generator Generic Iterable Iterator List Mapping NamedTuple Optional
   Sequence Set Tuple TypeVar Union`.split(/\s+/),
);

/** The statement that would import a name, if the library has it. */
export function importFor(name: string): string | undefined {
  if (IMPORTS.has(name) || libraryEntry(name)) {
    return IMPORTS.get(name);
  }
  if (isLibraryName(name)) {
    return `import ${name}`;
  }
  const isModule = isLibraryName(`apache_beam.${name}`) && name !== "pipeline";
  const path = isModule ? `apache_beam.${name}` : homeOf(name);
  return path && `from ${path.slice(0, -name.length - 1)} import ${name}`;
}
