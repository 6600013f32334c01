import { describe, expect, test } from "vitest";
import { editorDiagnostics } from "../../tools/editor-diagnostics";
import { equivalents } from "../course/node";
import { compareLines } from "../check";
import { createNodeRuntime } from "../runtime/node";
import { runToEnd } from "../runtime/run-to-end";
import { readExampleData, readReference } from "./read";
import { FLAVOURS } from "./types";

const { examples } = readReference();
const files = readExampleData();
const runtime = createNodeRuntime();

describe.each(FLAVOURS)("in %s", (flavour) => {
  const own = Object.entries(examples).flatMap(([id, each]) =>
    each[flavour] ? [[id, each[flavour]]] : [],
  );

  test.each(own)("the example of %s gives its output", async (_, { text, language, output }) => {
    const request = { source: text, language, snippet: language, files, seed: 1 };
    const { outcome, events, lines } = await runToEnd(runtime, request);

    expect(outcome).toMatchObject({ status: "finished", problems: [] });
    expect(events.filter(({ type }) => type === "warning")).toEqual([]);
    const printed = lines.filter((line) => line !== "");
    const expected = output?.text.split("\n") ?? [];
    expect(compareLines(expected, printed, output?.compare ?? "exact")).toMatchObject({
      missing: [],
      extra: [],
      matches: true,
    });
  });

  test.each(own)("the TypeScript of %s has no errors in the editor", async (_, snippet) => {
    await equivalents.addTo(snippet);
    expect(snippet.notRunnable).toBeUndefined();
    expect(editorDiagnostics((snippet.equivalent ?? snippet).text)).toEqual([]);
  });
});
