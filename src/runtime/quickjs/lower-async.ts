import { encodedMap, FlattenMap } from "@jridgewell/trace-mapping";
import type { transform } from "esbuild";
import { link } from "../compile/link";
import type { CompiledProgram } from "../job";

/**
 * A rejection that nobody handles fails a run, but this build of QuickJS tells of none. The guest
 * therefore watches `Promise`, and sees an async function's only if that is written as a generator.
 */
export const WITHOUT_ASYNC = { "async-await": false };

/** Whether it may have any, beside those that `link` puts around every program. */
export function hasAsyncFunctions({ script }: CompiledProgram): boolean {
  const count = (code: string): number => code.split(/\basync\b/).length;
  return count(script) > count(link("").script);
}

/** It follows `link`, because esbuild cannot do this to a module with a top-level await. */
export async function lowerAsync(
  esbuild: typeof transform,
  program: CompiledProgram,
): Promise<CompiledProgram> {
  // A program's map starts at its script's second line.
  const original = JSON.parse(program.sourceMap) as { mappings: string };
  const ofScript = JSON.stringify({ ...original, mappings: `;${original.mappings}` });
  const address = `data:application/json;base64,${Buffer.from(ofScript).toString("base64")}`;
  const { code, map } = await esbuild(`${program.script}\n//# sourceMappingURL=${address}`, {
    supported: WITHOUT_ASYNC,
    // In a function, so that esbuild's helpers do not become globals.
    format: "iife",
    sourcemap: "external",
    sourcesContent: false,
  });

  // The old lines stay, empty, because the places of the imports refer to them.
  const oldLines = program.script.split("\n").length;
  const sections = [
    { offset: { line: 0, column: 0 }, map: program.sourceMap },
    { offset: { line: oldLines, column: 0 }, map },
  ];
  const sourceMap = JSON.stringify(encodedMap(new FlattenMap({ version: 3, sections })));
  return { ...program, script: "\n".repeat(oldLines + 1) + code, sourceMap };
}
