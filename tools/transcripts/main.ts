// Plays a file in the format of Beam's trigger_transcripts.yaml: npm run transcripts -- FILE
import { readFileSync } from "node:fs";
import { parseAllDocuments } from "yaml";
import { isBuiltInWindowFn } from "./expressions";
import { findDisagreement, Transcript } from "./transcript";

function readTranscripts(path: string): Transcript[] {
  // Python's YAML reader takes `{values:[1]}` for a key and a list; the standard wants a space.
  // And Beam's own file once writes `windowfn` for `window_fn`.
  const text = readFileSync(path, "utf8")
    .replaceAll(":[", ": [")
    .replaceAll("windowfn:", "window_fn:");
  return parseAllDocuments(text)
    .map((document): unknown => document.toJS())
    .filter((content) => content !== null)
    .map((content) => Transcript.parse(content));
}

function judge(transcript: Transcript): { verdict: "passed" | "failed" | "skipped"; note: string } {
  if (!isBuiltInWindowFn(transcript.window_fn)) {
    return { verdict: "skipped", note: "its window function is not built in" };
  }
  const disagreement = findDisagreement(transcript);
  if (transcript.error === undefined) {
    return { verdict: disagreement ? "failed" : "passed", note: disagreement ?? "" };
  }
  return disagreement?.startsWith(transcript.error)
    ? { verdict: "passed", note: `rejected, as it should be: ${transcript.error}` }
    : {
        verdict: "failed",
        note: `wanted "${transcript.error}", got ${disagreement ?? "no error"}`,
      };
}

const path = process.argv[2];
if (!path) {
  console.error("Give the path of a transcript file: npm run transcripts -- FILE");
  process.exit(2);
}

const totals = { passed: 0, failed: 0, skipped: 0 };
for (const transcript of readTranscripts(path)) {
  const { verdict, note } = judge(transcript);
  totals[verdict]++;
  console.log(`${verdict.padEnd(8)}${transcript.name}${note && ` (${note})`}`);
}
console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0;
