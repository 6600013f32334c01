import * as model from "../../../../model";
import type { Coder } from "../core/coders";
import { source, step, type PCollection, type Pipeline, type Transform } from "../core/pipeline";
import type { PTransform } from "../core/ptransform";
import { breaksRule } from "../core/rules";
import { bytes, Bytes } from "../../stdlib/language/bytes";
import { typeName, withArticle, type Any } from "../../stdlib/language/protocol";
import { toText } from "../../stdlib/language/repr";

export { ReadFromCsv } from "./csv-io";

/** How to read a text file. */
export interface ReadOptions {
  skip_header_lines?: number;
  /** Decodes each line, in place of reading it as a string. */
  coder?: Pick<Coder, "decode">;
}

/** Starts a pipeline from the lines of the files that a path or glob names. */
export function ReadFromText(
  file_pattern: string,
  { skip_header_lines, coder, validate = true }: ReadOptions & { validate?: boolean } = {},
): PTransform<Pipeline, PCollection<string>> {
  const { files, enforcesSdkRules } = model.host();
  requirePath(file_pattern);
  if (validate && enforcesSdkRules && typeof file_pattern === "string") {
    files.read(file_pattern);
  }
  return source(
    "ReadFromText",
    (graph) => decoded(model.readText(graph, toText(file_pattern), skip_header_lines), coder),
    [coder],
  );
}

/** Reads the lines of the files that each element names. */
export function ReadAllFromText({ skip_header_lines, coder }: ReadOptions = {}): Transform<
  string,
  string
> {
  return step("ReadAllFromText", (patterns) =>
    decoded(model.readAllText(patterns, skip_header_lines), coder),
  );
}

/** An object may be an option's ValueProvider. */
function requirePath(path: unknown): void {
  if (typeof path !== "string" && (typeof path !== "object" || !path || Array.isArray(path))) {
    const hint = "Give one path or pattern. If it comes from an option, give that a default.";
    breaksRule(
      "TypeError",
      `A path must be a string, but this is ${withArticle(typeName(path))}.`,
      hint,
    );
  }
}

function decoded(
  lines: model.Collection<string>,
  coder: ReadOptions["coder"],
): model.Collection<Any> {
  return coder ? model.map(lines, (line) => coder.decode(bytes(line))) : lines;
}

/** How to name and fill the written files. */
export interface WriteOptions {
  file_name_suffix?: string;
  num_shards?: number;
  /** Each run of `S` becomes the shard's number, and each of `N` their count. */
  shard_name_template?: string | null;
  header?: string | null;
  footer?: string | null;
  /** Encodes each element, in place of `str`. */
  coder?: Pick<Coder, "encode">;
}

/** Writes each element as a line, to files such as `prefix-00000-of-00001`. Emits their paths. */
export function WriteToText(
  file_path_prefix: string,
  options: WriteOptions = {},
): Transform<Any, string> {
  const { file_name_suffix = "", coder } = options;
  requirePath(file_path_prefix);
  const template = options.shard_name_template ?? "-SSSSS-of-NNNNN";
  const shards = template === "" ? 1 : options.num_shards || 1;
  const pathOf = (shard: number): string => {
    const number = (run: string): string =>
      String(run.startsWith("S") ? shard : shards).padStart(run.length, "0");
    return toText(file_path_prefix) + template.replace(/S+|N+/g, number) + file_name_suffix;
  };
  const toLine = (element: unknown): string => {
    const encoded = coder ? coder.encode(element) : element;
    return encoded instanceof Bytes ? encoded.decode() : toText(encoded);
  };
  return step("WriteToText", (input) => {
    const [header, footer] = [options.header, options.footer].map((text) =>
      text?.replace(/\n$/, ""),
    );
    model.writeText(model.map(input, toLine), { pathOf, shards, header, footer });
    const paths = Array.from({ length: shards }, (_, shard) => pathOf(shard));
    return model.flatMap(model.impulse(input.graph, null), () => paths);
  });
}
