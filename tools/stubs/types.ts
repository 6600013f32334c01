import type { Declarations } from "../../src/languages/shared/stubs/types";

/** Each part becomes a JSON file of its name in the language's `stubs/compiled`. */
export interface CompiledStubs {
  /** What the mapper needs, in a shape of its own. It has no documentation, to stay small. */
  library: unknown;
  declarations: Declarations;
}

/** The default export of `tools/stubs/<language>/index.ts`. Stubs are given by relative path. */
export type StubCompiler = (stubs: Record<string, string>) => Promise<CompiledStubs>;
