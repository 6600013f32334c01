import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { corpusCases } from "./corpus";
import { faultsHere, faultsOnBeam } from "./judge";
import { runHere } from "./ours";
import { parseRecord } from "./record";

// A missing record fails too: `npm run conformance` writes them.
test.for(corpusCases().map((program) => [program.name, program]))(
  "%s gives what real Beam gave",
  async ([, program]) => {
    const real = parseRecord(readFileSync(program.recordFile, "utf8"));

    expect(faultsOnBeam(program, real)).toEqual([]);
    expect(faultsHere(program, real, await runHere(program, 1))).toEqual([]);
  },
);
