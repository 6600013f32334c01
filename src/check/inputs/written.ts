import type { WrittenRow, WrittenTrial } from "../../course/rules";
import type { Cell, Entry } from "../../model/observation";
import { columnsOf, rowsOf, type Input, type Trial } from "./input";

const SECOND = 1000;

/** Why an author's trial cannot be tried. It goes on from "This trial". */
export class UnfitTrial extends Error {}

/** Puts an author's rows into the form that the solution's input has. */
export function fromWritten(written: WrittenTrial, inputs: Input[], paths: string[]): Trial {
  const { inputs: lists = [], files = {}, args, setting, message, line } = written;
  if (lists.length > inputs.length) {
    throw new UnfitTrial(`has ${lists.length} inputs, and the solution has ${inputs.length}`);
  }
  const named = Object.entries(files).map(([name, text]) => [
    paths.find((path) => `/${name}`.endsWith(`/${path}`)) ?? name,
    text,
  ]);
  return {
    origin: "written",
    contents: lists.map((rows, index) => rows.map((row) => entryOf(row, inputs[index]))),
    files: Object.fromEntries(named) as Record<string, string>,
    ...{ args, setting, message, line },
  };
}

function entryOf(row: WrittenRow, input: Input): Entry {
  const { source, layout } = input;
  if (!Array.isArray(row)) {
    if (!source?.isStream) throw new UnfitTrial("has a watermark, and its input is no stream");
    return { watermark: row.watermark * SECOND };
  }
  const given = rowsOf(input.entries);
  const models = given.filter(({ cells }) => cells.length === row.length);
  if (models.length > 0) {
    const cells = row.map((text, at) =>
      cellOf(
        text,
        models.map(({ cells: model }) => model[at]),
      ),
    );
    if (source?.isStream) cells.push(Number(cells.pop()) * SECOND);
    return { like: models[0].like, cells };
  }
  if (layout?.width !== row.length) {
    const wanted = layout ? `, where the solution's have ${layout.width}` : "";
    throw new UnfitTrial(`has an element of ${row.length} fields${wanted}`);
  }
  const columns = columnsOf(input);
  return { like: 0, cells: layout.join(row.map((text, at) => cellOf(text, columns[at]))) };
}

function cellOf(text: string, column: Cell[]): Cell {
  const kind = typeof column.find((cell) => cell !== null);
  if (text === "null" && (kind !== "string" || column.includes(null))) return null;
  if (kind === "boolean") return text.toLowerCase() === "true";
  if (kind !== "number") return text;
  if (text.trim() === "" || !Number.isFinite(Number(text))) {
    throw new UnfitTrial(`has "${text}" where the solution's input has a number`);
  }
  return Number(text);
}
