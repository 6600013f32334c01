import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatTypeScript } from "../../shared/mapper/format";
import { UNEXPECTED_FAILURE } from "../../mapper";
import { nodeMapper } from "../../node";

const CORPUS = new URL("../../../../tools/conformance/corpus/java/", import.meta.url);
const TOKEN = /"(?:\\.|[^"\\\n])*"|\w+|\s+|[^]/g;
const RUNS = Number(process.env.FUZZ_RUNS ?? 300);

const programs = readdirSync(CORPUS, { recursive: true })
  .filter((path) => path.endsWith(".java"))
  .sort()
  .map((path) => readFileSync(new URL(path, CORPUS), "utf8").replace(/^import.*\n/gm, ""));

/** Swapping one word for another leaves most programs well-formed, so the translator is reached. */
function damage(source, [kind, first, second]) {
  const pieces = kind.endsWith("line") ? source.split(/(?<=\n)/) : source.match(TOKEN);
  const places = [...pieces.keys()].filter((at) => kind !== "word" || /^[\w"]/.test(pieces[at]));
  const [target, other] = [first, second].map((pick) => places[pick % places.length]);
  const replacement = kind.startsWith("drop") ? "" : pieces[other];
  return kind === "cut"
    ? pieces.slice(0, target + 1).join("")
    : pieces.with(target, replacement).join("");
}

const place = fc.noBias(fc.nat(100_000));
const blow = fc.tuple(
  fc.constantFrom("word", "word", "word", "token", "line", "drop", "drop line", "cut"),
  place,
  place,
);

test(
  "damaged source gives a message or well-formed TypeScript",
  { timeout: RUNS * 400 },
  async () => {
    const property = fc.asyncProperty(
      fc.constantFrom(...programs),
      fc.array(blow, { minLength: 1, maxLength: 2 }),
      async (program, blows) => {
        const source = blows.reduce(damage, program);
        const result = await nodeMapper.map(source, "java");
        if (result.ok) {
          await formatTypeScript(result.code);
          expect((await nodeMapper.complete(source, "java")).ok).toBe(true);
        }
        for (const { message, hint, position } of result.problems ?? []) {
          expect(message).not.toContain(UNEXPECTED_FAILURE);
          expect(hint).not.toBe("");
          expect(position.line).toBeLessThanOrEqual(source.split("\n").length + 1);
        }
      },
    );
    await fc.assert(property, { seed: 4, numRuns: RUNS });
  },
);
