import { expect, test } from "vitest";
import { isExported } from "../../src/languages/go/mapper/syntax";
import { readSources } from "../stubs/compile";
import { readStubs } from "../stubs/go/read";
import real from "./lists/go.json";

const { stubs } = await readStubs(readSources("src/languages/go/stubs"));

test.for(stubs)("each name in $library is either real or marked as ours", ({ path, entries }) => {
  const misplaced = (owner, { name, directives }) =>
    isExported(name) &&
    !directives.has("internal") &&
    (real[owner] ?? []).includes(name) === directives.has("ours");
  const members = entries.flatMap(({ name, members: own }) =>
    own
      .filter((member) => misplaced(`${path}.${name}`, member))
      .map((member) => `${name}.${member.name}`),
  );

  expect(real[""]).toContain(path);
  expect(entries.filter((entry) => misplaced(path, entry)).map(({ name }) => name)).toEqual([]);
  expect(members).toEqual([]);
});
