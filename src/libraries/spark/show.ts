import type { Table } from "./data/input";
import { displayValue } from "./data/values";

const MIN_WIDTH = 3;
const ELLIPSIS = "...";
/** East Asian characters, which Spark counts as two columns wide. */
const FULL_WIDTH =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE10-\uFE19\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6]/g;
const ESCAPES: Record<string, string> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\f": "\\f",
  "\b": "\\b",
  "\v": "\\v",
};

/** The text of `show()`. A `truncate` of 0 keeps cells whole, and aligns them to the left. */
export function showText({ fields, rows }: Table, rowLimit: number, truncate: number): string {
  const header = fields.map(({ name }) => escapeControls(name));
  const body = rows
    .slice(0, rowLimit)
    .map((row) => row.map((value, index) => displayValue(value, fields[index].type)))
    .map((row) => row.map((cell) => shorten(escapeControls(cell), truncate)));
  const widths = header.map((_, index) =>
    [header, ...body].reduce((widest, row) => Math.max(widest, width(row[index])), MIN_WIDTH),
  );

  const rule = `+${widths.map((count) => "-".repeat(count)).join("+")}+`;
  const line = (row: string[]): string =>
    `|${row.map((cell, index) => pad(cell, widths[index], truncate > 0)).join("|")}|`;
  const footer = `only showing top ${rowLimit} ${rowLimit === 1 ? "row" : "rows"}`;
  const lines = [rule, line(header), rule, ...body.map(line), rule];
  return [...lines, rows.length > rowLimit ? footer : ""].join("\n");
}

function escapeControls(text: string): string {
  return text.replace(/[\n\r\t\f\b\v]/g, (control) => ESCAPES[control]);
}

function shorten(cell: string, limit: number): string {
  if (limit <= 0 || cell.length <= limit) {
    return cell;
  }
  return limit > ELLIPSIS.length
    ? cell.slice(0, limit - ELLIPSIS.length) + ELLIPSIS
    : cell.slice(0, limit);
}

function width(text: string): number {
  return text.length + (text.match(FULL_WIDTH)?.length ?? 0);
}

function pad(cell: string, columns: number, alignRight: boolean): string {
  const padding = " ".repeat(columns - width(cell));
  return alignRight ? padding + cell : cell + padding;
}
