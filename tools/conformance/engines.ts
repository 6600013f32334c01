// Does QuickJS run every program as V8 does? In full: npx tsx tools/conformance/engines.ts
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { createNodeRuntime } from "../../src/runtime/node";
import { createQuickJsRuntime } from "../../src/runtime/quickjs";
import { runToEnd } from "../../src/runtime/run-to-end";
import type { Runtime } from "../../src/runtime/types";
import { corpusCases } from "./corpus";
import { courseCases } from "./course";
import type { Case } from "./types";

const ENGINES = [createNodeRuntime(), createQuickJsRuntime()];

/** What V8 gave, then what QuickJS gave. The engines word their own errors differently. */
export function inBothEngines(program: Case): Promise<object[]> {
  return Promise.all(ENGINES.map((runtime) => observe(runtime, program)));
}

async function observe(runtime: Runtime, program: Case): Promise<object> {
  const { source, language, files, isSnippet } = program;
  const snippet = isSnippet ? language : undefined;
  const request = { source, language, files, snippet, seed: 1 };
  const { outcome, lines, events } = await runToEnd(runtime, request);
  return {
    status: outcome.status,
    failedAt: outcome.problems.map(({ position }) => position?.line),
    lines,
    written: events.filter(({ type }) => type === "file"),
    warnings: events.flatMap((event) => (event.type === "warning" ? [event.problem.message] : [])),
    collections: events.flatMap((event) => (event.type === "trace" ? event.trace.collections : [])),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const filter = process.argv[2] ?? "";
  const programs = [...corpusCases(), ...(await courseCases())].filter(({ name }) =>
    name.includes(filter),
  );
  let differing = 0;
  for (const program of programs) {
    const [v8, quickJs] = (await inBothEngines(program)).map(Object.entries);
    const parts = v8.findIndex((part, index) => !isDeepStrictEqual(part, quickJs[index]));
    if (parts >= 0) {
      differing++;
      const [expected, got] = [v8, quickJs].map((each) => JSON.stringify(each[parts]));
      console.log(`${program.name}\n  V8:      ${expected}\n  QuickJS: ${got}`);
    }
  }
  console.log(`${programs.length - differing} of ${programs.length} programs ran alike.`);
  process.exitCode = differing > 0 ? 1 : 0;
}
