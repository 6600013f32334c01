import type { Datum, Emission, Leaf } from "../../model/observation";

const SHARD = /-\d+-of-\d+/;
const TABLE_RULE = /^\+(-+\+)+$/;
const OBJECT = /\{[^{}]*\}/g;

/** One result that a program put out: a line, or a row of a table. */
export interface Item extends Emission {
  /** Names the step, file or table that it came from. */
  sink: string;
}

/** What is printed outside any step and any table. */
export const MAIN_SINK = "main";

export function itemsOf(emissions: Emission[]): Item[] {
  const tables = new Tables();
  return emissions
    .flatMap((emission): Item[] => {
      const { step, file, text, shown } = emission;
      if (file !== undefined) {
        const name = file.replace(SHARD, "");
        return [{ ...emission, file: name, sink: `file ${name}` }];
      }
      if (step === undefined) return linesOutside(text).flatMap((line) => tables.read(line));
      // A long element is printed over several lines.
      const lines = shown && text.includes(shown) ? [text] : text.split("\n");
      return lines.map((line) => ({ ...emission, text: line, sink: `step ${step}` }));
    })
    .filter(({ text }) => text.trim() !== "")
    .map((item) => ({ ...item, text: item.text.trimEnd() }));
}

/** Rows that were collected, and printed as one list of objects, are results of their own. */
function linesOutside(text: string): string[] {
  const isList = /^\[[\s,]*\]$/.test(text.replace(OBJECT, ""));
  return isList ? (text.match(OBJECT) ?? []) : text.split("\n");
}

/** Reads the rows of printed tables back into records. */
class Tables {
  #rules = 0;
  #names: string[] = [];

  read(text: string): Item[] {
    if (TABLE_RULE.test(text)) {
      this.#rules++;
      return [];
    }
    // A table has a rule above its header, one below it, and one at its end.
    const part = this.#rules % 3;
    if (part === 0) return [{ text, lineage: [], sink: MAIN_SINK }];
    const cells = text
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim());
    if (part === 1) {
      this.#names = cells;
      return [];
    }
    const datum: Datum = { kind: "record", names: this.#names, parts: cells.map(leafOf) };
    const row = cells.map((cell, at) => `${this.#names[at]}=${cell}`).join(", ");
    const lineage = [{ datum, timing: "UNKNOWN" as const, timestamp: 0 }];
    return [{ text: row, shown: row, lineage, sink: `table ${Math.floor(this.#rules / 3)}` }];
  }
}

function leafOf(text: string): Leaf {
  if (/^-?\d+$/.test(text)) return { kind: "int", text };
  return /^-?\d+\.\d+(E-?\d+)?$/.test(text)
    ? { kind: "float", text: String(Number(text)) }
    : { kind: "text", text };
}
