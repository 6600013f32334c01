// The one list of languages. The rest of the product knows them only through it.

import * as go from "./go";
import * as java from "./java";
import * as python from "./python";
import * as typescript from "./typescript";

/** In the order of the SDK switch. */
export const LANGUAGES = {
  java: java.language,
  python: python.language,
  go: go.language,
  typescript: typescript.language,
};

export const MAPPERS = { java: java.loadMapper, python: python.loadMapper, go: go.loadMapper };

export const EDITOR_HELP = {
  java: java.loadEditorHelp,
  python: python.loadEditorHelp,
  go: go.loadEditorHelp,
};

export const EXPORTERS = {
  java: java.loadExporter,
  python: python.loadExporter,
  go: go.loadExporter,
  typescript: typescript.loadExporter,
};

/** An SDK, and equally the language that its programs are written in. */
export type Sdk = keyof typeof LANGUAGES;
export type MappedLanguage = keyof typeof MAPPERS;

export const SDKS = Object.keys(LANGUAGES) as readonly Sdk[];

/** What the others are mapped to, and all that the compiler reads. */
export const TARGET = "typescript" satisfies Sdk;

export function isSdk(name: unknown): name is Sdk {
  return SDKS.includes(name as Sdk);
}

export function isMapped(language: Sdk): language is MappedLanguage {
  return language !== TARGET;
}
