import * as model from "../../../../model";
import { namedtuple } from "../../stdlib/language/classes";
import { ValueError } from "../../stdlib/language/errors";
import { float, int } from "../../stdlib/language/numbers";
import type { Any } from "../../stdlib/language/protocol";
import { repr, toText } from "../../stdlib/language/repr";
import { reader } from "../../stdlib/modules/csv";
import { source, type PCollection, type Pipeline } from "../core/pipeline";
import type { PTransform } from "../core/ptransform";

/** What pandas, which reads the file on real Beam, takes for a missing value. */
const MISSING = /^(|#N\/A|#NA|<NA>|N\/A|n\/a|NA|NULL|null|-?NaN|-?nan|None)$/;

/** A column has the first of these types that all its values fit, or else holds strings. */
const COLUMN_TYPES: { fits: RegExp; read(text: string): unknown; allowsGaps: boolean }[] = [
  { fits: /^ *[-+]?\d+ *$/, read: (text) => int(text), allowsGaps: false },
  {
    fits: /^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf(inity)?) *$/i,
    read: (text) => float(text),
    allowsGaps: true,
  },
  { fits: /^(true|false)$/i, read: (text) => /^t/i.test(text), allowsGaps: true },
];

/** Starts a pipeline from a CSV file: a named tuple for each row, with the header's fields. */
export function ReadFromCsv(
  path: string,
  { sep = "," }: { sep?: string } = {},
): PTransform<Pipeline, PCollection<Any>> {
  return source("ReadFromCsv", (graph) => {
    const tables = model.host().files.read(toText(path));
    const [names = []] = rowsOf(tables[0].text, sep);
    const invalid = names.find((name) => !/^\p{L}[\p{L}\p{N}_]*$/u.test(name));
    if (invalid !== undefined) {
      throw new ValueError(
        `Type names and field names must be valid identifiers: ${repr(invalid)}`,
      );
    }
    const Row = namedtuple("BeamSchema", names);
    return model.read(graph, () =>
      model
        .host()
        .files.read(toText(path))
        .flatMap(({ text }) => typed(rowsOf(text, sep).slice(1), names.length))
        .map((values) => new Row(...values)),
    );
  });
}

function rowsOf(text: string, delimiter: string): string[][] {
  return [...reader(text.split(/(?<=\n)/), { delimiter })].filter((row) => row.length > 0);
}

function typed(rows: string[][], width: number): unknown[][] {
  const long = rows.find((row) => row.length > width);
  if (long) {
    throw new model.PipelineError(
      `ParserError: Expected ${width} fields, saw ${long.length}: ${long}`,
      {
        hint: "Put a field that holds the separator in double quotes.",
      },
    );
  }
  const readers = Array.from({ length: width }, (_, column) => {
    const present = rows.map((row) => row[column] ?? "").filter((text) => !MISSING.test(text));
    const type = COLUMN_TYPES.find(
      ({ fits, allowsGaps }) =>
        (allowsGaps || present.length === rows.length) && present.every((text) => fits.test(text)),
    );
    return (text = ""): unknown => (MISSING.test(text) ? null : (type?.read(text) ?? text));
  });
  return rows.map((row) => readers.map((read, column) => read(row[column])));
}
