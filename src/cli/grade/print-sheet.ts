import stringWidth from "string-width";
import { counted } from "../course-report";
import { labelOf, type Row, type Sheet } from "./marks";

const JSON_VERSION = 1;

/** What a terminal obeys, and what turns text around. */
const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Where a spreadsheet would start a formula. Some part cells at semicolons, whatever the quotes. */
const FORMULA_START = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** What it would turn into a number, a date or a truth value. */
const NOT_TEXT = /^(?:[\s($]*\.?\d[\d\s.,:/%)e+-]*|true|false)$/i;

/** A longer cell pushes the rest of its own line along, and no other. */
const WIDEST_COLUMN = 60;

/** Text from a hand-in, as one harmless line. */
export function oneLine(text: string): string {
  return text.replace(CONTROLS, " ").trim();
}

/** A line for each row, and under it why each mark is not solved. */
export function asTable({ exercises, rows }: Sheet): string {
  const cellsOf = ({ name, file, verdict, solved, marks }: Row): string[] => {
    const only = exercises.length === 1 ? marks[0]?.verdict : undefined;
    return [name, only ?? verdict, `${solved} of ${exercises.length}`, file].map(oneLine);
  };
  const table = [["Name", "Verdict", "Marks", "File"], ...rows.map(cellsOf)];
  const widths = table[0].map((_, column) =>
    Math.min(WIDEST_COLUMN, Math.max(...table.map((cells) => stringWidth(cells[column])))),
  );
  const pad = (cell: string, column: number): string =>
    cell + " ".repeat(Math.max(0, widths[column] - stringWidth(cell)));
  const [head, ...lines] = table.map((cells) => cells.map(pad).join("  ").trimEnd());

  const body = rows.flatMap((row, index) => [
    lines[index],
    ...remarksOn(row).map((remark) => `    ${oneLine(remark)}`),
  ]);
  const clean = rows.filter(({ verdict }) => verdict === "solved").length;
  const summary = `${counted(rows.length, "hand-in")}: ${clean} with every answer right.`;
  return `${[head, ...body, "", summary].join("\n")}\n`;
}

/** A row for each hand-in, and a column for each exercise. */
export function asCsv({ exercises, rows }: Sheet): string {
  const labels = exercises.map(labelOf);
  const cellsOf = (row: Row): (string | number)[] => {
    const verdicts = new Map(row.marks.map((mark) => [labelOf(mark), mark.verdict]));
    const absent = row.verdict === "unreadable" ? row.verdict : "missing";
    const marks = labels.map((label) => verdicts.get(label) ?? absent);
    return [row.name, row.file, row.solved, labels.length, ...marks, remarksOn(row).join(" | ")];
  };
  const table = [["name", "file", "marks", "out of", ...labels, "notes"], ...rows.map(cellsOf)];
  const text = table.map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("");
  // Without the mark, Excel reads UTF-8 as its system's code page.
  return /[\u0080-\uffff]/.test(text) ? `\uFEFF${text}` : text;
}

export function asJson(sheet: Sheet): string {
  const escape = (character: string): string =>
    character === "\n" ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify({ version: JSON_VERSION, ...sheet }, null, 2);
  return `${json.replace(CONTROLS, escape)}\n`;
}

function remarksOn({ marks, notes }: Row): string[] {
  const reasons = marks.flatMap((mark) =>
    mark.message ? [`${labelOf(mark)}: ${mark.verdict}: ${mark.message}`] : [],
  );
  return [...notes, ...reasons];
}

function csvCell(value: string | number): string {
  if (typeof value === "number") return String(value);
  const line = oneLine(value);
  const text = NOT_TEXT.test(line) ? `'${line}` : line.replace(FORMULA_START, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
