import { readExampleData, readReference } from "../../src/reference/read";
import { SDKS } from "../../src/languages";
import { linesOf } from "./lines";
import type { Case } from "./types";

/** The reference's examples in Beam's four SDKs. */
export function referenceCases(): Case[] {
  const files = readExampleData();
  return Object.entries(readReference().examples).flatMap(([id, examples]) =>
    SDKS.flatMap((sdk) => examples[sdk] ?? []).map(({ language, text, output }) => ({
      name: `reference/${id}/${language}`,
      language,
      source: text,
      files,
      comparison: output?.compare ?? "exact",
      isSnippet: true,
      statedOutput: output && linesOf(output.text),
    })),
  );
}
