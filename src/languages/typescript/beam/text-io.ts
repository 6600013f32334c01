import * as model from "../../../model";
import { builtIn } from "./names";
import type { PCollection, Root } from "./pvalue";
import { expandOn, source } from "./step";
import type { AsyncPTransform } from "./transforms/transform";

/** How `writeToText` names and frames its files. */
export interface WriteOptions {
  /** The end of each file's name, such as `.txt`. */
  fileNameSuffix?: string;
  /** How many files to write. One by default. */
  numShards?: number;
  /** Between prefix and suffix: `S` is the shard and `N` their number. `-SSSSS-of-NNNNN` by default. */
  shardNameTemplate?: string;
  /** The first line of each file. */
  header?: string;
  /** The last line of each file. */
  footer?: string;
}

/** The lines of the files that a path or a glob names: `await root.applyAsync(readFromText(…))`. */
export function readFromText(filePattern: string): AsyncPTransform<Root, PCollection<string>> {
  const read = source("readFromText", (graph) => model.readText(graph, filePattern));
  return builtIn("readFromText", async (root: Root) => read(root));
}

/** Writes each element as a line: `await lines.applyAsync(writeToText(…))`. */
export function writeToText(
  filePathPrefix: string,
  options: WriteOptions = {},
): AsyncPTransform<PCollection<string>, { filesWritten: PCollection<string> }> {
  const { fileNameSuffix = "", shardNameTemplate = "-SSSSS-of-NNNNN", header, footer } = options;
  const shards = options.numShards || 1;
  const pathOf = (shard: number): string => {
    const numbered = shardNameTemplate.replace(/S+|N+/g, (letters) =>
      String(letters[0] === "S" ? shard : shards).padStart(letters.length, "0"),
    );
    return filePathPrefix + numbered + fileNameSuffix;
  };
  const write = (elements: model.Collection<string>): model.Collection<string> => {
    model.writeText(
      model.map(elements, (line) => String(line)),
      { pathOf, shards, header, footer },
    );
    const paths = Array.from({ length: shards }, (_, shard) => pathOf(shard));
    return model.flatMap(model.impulse(elements.graph, paths), (all) => all);
  };
  return builtIn("writeToText", async (input: PCollection<string>) => ({
    filesWritten: expandOn(input, write),
  }));
}
