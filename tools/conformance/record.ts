import { BEAM_VERSIONS } from "../../src/languages/shared/export/versions";
import { LANGUAGES, type Sdk } from "../../src/languages";
import { linesOf } from "./lines";
import { type Result, STATUSES } from "./types";

const HEADER = /^# record 1, Beam [\w .]+: ([\w-]+)$/;

/** A header, then real Beam's lines, sorted so that the file changes only when they do. */
export function formatRecord({ status, lines }: Result, language: Sdk): string {
  const header = `# record 1, Beam ${LANGUAGES[language].name} ${BEAM_VERSIONS[language]}: ${status}`;
  return [header, ...lines.toSorted()].join("\n") + "\n";
}

export function parseRecord(text: string): Result {
  const [header = "", ...lines] = linesOf(text);
  const status = STATUSES.find((known) => known === HEADER.exec(header)?.[1]);
  if (!status) throw new Error(`"${header}" does not start a record; run \`npm run conformance\``);
  return { status, lines };
}
