/** The text of each declaration file, by its address. */
export type Declarations = Record<string, string>;

/** The folder of learners' programs. The flavours stand in its `node_modules`. */
export const WORKSPACE = "file:///workspace";

// The type checker wants its enums as numbers.
const ES2023 = 10;
const ESNEXT_MODULES = 99;
const BUNDLER_RESOLUTION = 100;
const EVERY_FILE_IS_A_MODULE = 3;

/**
 * Not `strict`. A wrong name, argument or element type is worth a learner's attention; a parameter
 * without a type, or a `null` that Java, Python and Go would allow, is not.
 */
const COMPILER_OPTIONS = {
  target: ES2023,
  lib: ["lib.es2023.d.ts"],
  module: ESNEXT_MODULES,
  moduleResolution: BUNDLER_RESOLUTION,
  moduleDetection: EVERY_FILE_IS_A_MODULE,
  // A program must import what it uses, and only what is there, or it will not run.
  allowSyntheticDefaultImports: false,
  noUncheckedSideEffectImports: true,
  strictBindCallApply: true,
  skipLibCheck: true,
  types: [],
};

/** What Monaco's TypeScript worker is made with, in the page and in tests alike. */
export function typeCheckerSettings(declarations: Declarations): object {
  const files = Object.entries(declarations).map(([path, content]) => [
    path,
    { content, version: 1 },
  ]);
  return { compilerOptions: COMPILER_OPTIONS, extraLibs: Object.fromEntries(files) };
}

/** The address of a document's model. Its characters are ones that no step on the way escapes. */
export function modelPath(name: string): string {
  return `${WORKSPACE}/${name.replace(/[^a-z\d-]/gi, (other) => `_${other.charCodeAt(0)}_`)}.ts`;
}
