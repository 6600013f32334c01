import { expect, test } from "vitest";
import { nodeMapper } from "../../src/mapper/node";
import { editorDiagnostics } from "../editor-diagnostics";
import { corpusCases } from "./corpus";

test("the equivalents of the Python corpus pass the editor's type check", async () => {
  const programs = corpusCases().filter(
    ({ language, mustFail }) => language === "python" && !mustFail,
  );
  const faults = [];
  for (const { name, source } of programs) {
    const { code } = await nodeMapper.map(source, "python");
    faults.push(...editorDiagnostics(code).map(({ message }) => `${name}: ${message}`));
  }
  expect(programs).not.toEqual([]);
  expect(faults).toEqual([]);
}, 120_000);
