import { basename } from "node:path";
import { stubParser } from "../parse";
import type { CompiledStubs } from "../types";
import { compileDeclarations } from "./declarations";
import { compileLibrary } from "./library";
import { readStub } from "./read";

export default async function compile(sources: Record<string, string>): Promise<CompiledStubs> {
  const parse = await stubParser("go");
  const all = Object.entries(sources)
    .filter(([path]) => path.endsWith(".go"))
    .map(([path, text]) => readStub(basename(path, ".go"), parse(path, text)));
  const builtin = all.find(({ library }) => library === "builtin")!;
  const stubs = all.filter((stub) => stub !== builtin);
  return { library: compileLibrary(stubs), declarations: compileDeclarations(stubs, builtin) };
}
