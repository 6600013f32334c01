import type { CompiledStubs } from "../types";
import { compileDeclarations } from "./declarations";
import { compileLibrary } from "./library";
import { readStubs } from "./read";

export default async function compile(sources: Record<string, string>): Promise<CompiledStubs> {
  const { stubs, builtin } = await readStubs(sources);
  return { library: compileLibrary(stubs), declarations: compileDeclarations(stubs, builtin) };
}
