import { expect, test } from "vitest";
import { SDKS } from "../../src/languages";
import { corpusCases, shortName } from "./corpus";
import { readGaps } from "./gaps";
import { faultsHere, faultsOnBeam } from "./judge";
import { runHere } from "./ours";
import { readRecord } from "./record";

const corpus = corpusCases();
const named = (programs) => programs.map((program) => [program.name, program]);

// A missing record fails too: `npm run conformance` writes them.
async function faultsOf(program) {
  const real = readRecord(program);
  expect(faultsOnBeam(program, real)).toEqual([]);
  if (program.mustFail && program.language !== "typescript") expect(real.failure).toBeDefined();
  return faultsHere(program, real, await runHere(program, 1));
}

test.for(named(corpus.filter(({ isGap }) => !isGap)))(
  "%s gives what real Beam gave",
  async ([, program]) => expect(await faultsOf(program)).toEqual([]),
);

test.for(named(corpus.filter(({ isGap }) => isGap)))("%s is still a gap", async ([, program]) => {
  const advice = "it agrees now, and `npm run conformance:gaps` strikes it off";
  expect(await faultsOf(program), advice).not.toEqual([]);
});

test.for(SDKS)("the %s gaps are programs of the corpus", (sdk) => {
  const names = corpus.filter(({ language }) => language === sdk).map(shortName);
  expect(readGaps(sdk).filter((gap) => !names.includes(gap))).toEqual([]);
});
