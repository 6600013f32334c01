import { expect, test } from "vitest";
import { corpusCases } from "./corpus";
import { inBothEngines } from "./engines";

const ONE_IN = 25;
const sample = corpusCases().filter((_, index) => index % ONE_IN === 0);

test.for(sample.map((program) => [program.name, program]))(
  "%s runs in QuickJS as in V8",
  async ([, program]) => {
    const [v8, quickJs] = await inBothEngines(program);

    expect(quickJs).toEqual(v8);
  },
);
