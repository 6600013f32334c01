import type { Message, TransformFailure, TransformOptions, transform } from "esbuild";
import type { Problem } from "../../model/problem";

export type Transformed =
  { ok: true; code: string; sourceMap: string } | { ok: false; problems: Problem[] };

const OPTIONS: TransformOptions = {
  loader: "ts",
  // The only format that allows top-level await; `link` then turns the module into a script.
  format: "esm",
  target: "es2022",
  sourcemap: "external",
  sourcesContent: false,
  legalComments: "none",
  // Steps take their default labels from the names of functions and classes.
  keepNames: true,
  // With no template literals no string spans lines, so `link` can trust what starts a line.
  supported: { "template-literal": false, "dynamic-import": false, "import-meta": false },
};

/** Turns TypeScript into JavaScript with either build of esbuild. Type errors are ignored. */
export async function transformWith(esbuild: typeof transform, code: string): Promise<Transformed> {
  try {
    const result = await esbuild(code, OPTIONS);
    return { ok: true, code: result.code, sourceMap: result.map };
  } catch (error) {
    const { errors } = error as Partial<TransformFailure>;
    if (!errors?.length) {
      throw error;
    }
    return { ok: false, problems: errors.map(toProblem) };
  }
}

function toProblem({ text, location }: Message): Problem {
  if (!location) {
    return { message: text };
  }
  // esbuild counts columns in bytes, and editors in UTF-16 units.
  const before = new TextEncoder().encode(location.lineText).subarray(0, location.column);
  const column = new TextDecoder().decode(before).length + 1;
  return { message: `Syntax error: ${text}`, position: { line: location.line, column } };
}
