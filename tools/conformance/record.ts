import { readFileSync } from "node:fs";
import { BEAM_VERSIONS } from "../../src/languages/shared/export/versions";
import { LANGUAGES, type Sdk } from "../../src/languages";
import { linesOf } from "./lines";
import { type Case, type Failure, PHASES, type RealResult, STATUSES } from "./types";

const HEADER = /^# record 1, Beam [\w .]+: ([\w-]+)$/;
const FIELDS = ["phase", "line", "error", "cause"] as const;

/**
 * A header, then real Beam's lines, sorted so that the file changes only when they do. A failure
 * has no lines, and its fields stand in their place.
 */
export function formatRecord({ status, lines, failure }: RealResult, language: Sdk): string {
  const header = `# record 1, Beam ${LANGUAGES[language].name} ${BEAM_VERSIONS[language]}: ${status}`;
  return [header, ...(failure ? formatFailure(failure) : lines.toSorted())].join("\n") + "\n";
}

export function formatFailure(failure: Failure): string[] {
  return FIELDS.filter((field) => failure[field]).map((field) => `${field}: ${failure[field]}`);
}

export function readRecord({ name, recordFile }: Case): RealResult {
  if (!recordFile) throw new Error(`${name} is no part of the corpus, and has no record`);
  return parseRecord(readFileSync(recordFile, "utf8"));
}

export function parseRecord(text: string): RealResult {
  const [header = "", ...lines] = linesOf(text);
  const status = STATUSES.find((known) => known === HEADER.exec(header)?.[1]);
  if (!status) throw new Error(`"${header}" does not start a record; run \`npm run conformance\``);
  if (status === "finished" || lines.length === 0) return { status, lines };
  return { status, lines: [], failure: parseFailure(lines) };
}

function parseFailure(lines: string[]): Failure {
  const [named, line, error, cause] = FIELDS.map((field) =>
    lines.find((each) => each.startsWith(`${field}: `))?.slice(field.length + 2),
  );
  const phase = PHASES.find((known) => known === named);
  if (!phase || !error) {
    throw new Error("A failure's record lacks its phase or its error; run `npm run conformance`");
  }
  return { phase, line: line ? Number(line) : undefined, error, cause };
}
