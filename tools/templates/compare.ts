// Compares lesson templates with Go's text/template. Needs `go`: npm run compare:templates [-- COUNT SEED]
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { Problems } from "../../src/course/problems";
import { Template } from "../../src/course/template/template";
import { SDKS } from "../../src/languages";
import { generateTemplates } from "./generate";

/** A text for each SDK, or null for a template that is refused. */
type Result = string[] | null;

function renderWithGo(sources: string[]): Result[] {
  const program = fileURLToPath(new URL("render.go", import.meta.url));
  const options = { input: JSON.stringify(sources), encoding: "utf8", maxBuffer: 2 ** 30 } as const;
  return JSON.parse(execFileSync("go", ["run", program, ...SDKS], options));
}

function render(source: string): Result {
  const template = new Template(source, new Problems().in("generated"));
  return template.sound ? SDKS.map((sdk) => template.render(sdk).text) : null;
}

const [count = 10_000, seed = 1] = process.argv.slice(2).map(Number);
const sources = [...new Set(generateTemplates(count, seed))];
const results = renderWithGo(sources);
const differences = sources
  .map((source, index) => ({ source, go: results[index], ours: render(sources[index]) }))
  .filter(({ go, ours }) => !isDeepStrictEqual(go, ours))
  .sort((a, b) => a.source.length - b.source.length);

for (const difference of differences.slice(0, 5)) console.log(difference);
const refused = results.filter((result) => result === null).length;
console.log(
  `${sources.length} distinct templates, ${refused} refused by Go, ${differences.length} differ`,
);
process.exitCode = differences.length > 0 ? 1 : 0;
