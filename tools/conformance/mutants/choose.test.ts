import { expect, test } from "vitest";
import { corpusCases } from "../corpus";
import { chooseMutants } from "./choose";
import { KINDS } from "./edits";

const sources = (mutants) => mutants.map(({ source }) => source);

test.for(["java", "python", "go"])("%s mutants come from the seed alone", async (language) => {
  const programs = corpusCases()
    .filter((each) => each.language === language && each.name.includes("near-misses"))
    .slice(0, 10);
  const mutants = await chooseMutants(programs, language, 1, 45);

  expect(new Set(sources(mutants)).size).toBe(45);
  expect(new Set(mutants.map(({ kind }) => kind))).toEqual(new Set(KINDS));
  expect(await chooseMutants(programs.toReversed(), language, 1, 9)).toEqual(mutants.slice(0, 9));
  expect(sources(await chooseMutants(programs, language, 2, 45))).not.toEqual(sources(mutants));

  for (const { name, source, before, after } of mutants) {
    const lines = programs.find((each) => name.startsWith(each.name)).source.split("\n");
    const changes = source
      .split("\n")
      .flatMap((line, index) => (line === lines[index] ? [] : [lines[index].trim(), line.trim()]));
    expect(changes).toEqual([before, after]);
  }
});
