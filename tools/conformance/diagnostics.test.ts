import { expect, test } from "vitest";
import { nodeMapper } from "../../src/languages/node";
import { editorDiagnostics } from "../editor-diagnostics";
import { corpusCases } from "./corpus";

/** It makes type errors on purpose, to catch them. */
const ILL_TYPED = /language-errors-caught/;

test.for(["python", "go"])(
  "the equivalents of the %s corpus pass the type check",
  { timeout: 120_000 },
  async (sdk) => {
    const programs = corpusCases().filter(
      ({ name, language, mustFail, isGap }) =>
        language === sdk && !mustFail && !isGap && !ILL_TYPED.test(name),
    );
    const faults = [];
    for (const { name, source } of programs) {
      const { code } = await nodeMapper.map(source, sdk);
      faults.push(...editorDiagnostics(code).map(({ message }) => `${name}: ${message}`));
    }
    expect(programs).not.toEqual([]);
    expect(faults).toEqual([]);
  },
);
