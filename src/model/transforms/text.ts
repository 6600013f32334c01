import { listing } from "../combiners/collecting";
import { splitLines } from "../files";
import type { Collection } from "../graph/collection";
import type { Graph } from "../graph/graph";
import { host } from "../host";
import type { Stamp } from "../time/stamp";
import { whenComplete } from "./assertions";
import { flatMap, forEach } from "./element-wise";
import { combineGlobally } from "./grouping";
import { read } from "./sources";

/** The lines of the files that a path or glob names. */
export function readText(graph: Graph, pattern: string, skippedLines = 0): Collection<string> {
  return read(graph, () => linesOf(pattern, skippedLines));
}

/** The lines of the files that each element names. */
export function readAllText(patterns: Collection<string>, skippedLines = 0): Collection<string> {
  return flatMap(patterns, (pattern) => linesOf(pattern, skippedLines));
}

export interface WriteOptions {
  /** The SDKs name their files differently. The stamp is given for windowed writes only. */
  pathOf(shard: number, shards: number, stamp?: Stamp): string;
  /** One by default. */
  shards?: number;
  header?: string;
  footer?: string;
  /** Write files for each window and pane, not once at the end. */
  windowed?: boolean;
}

export function writeText(lines: Collection<string>, options: WriteOptions): void {
  if (options.windowed) {
    const panes = combineGlobally(lines, listing<string>(), { hasDefault: false });
    forEach(panes, (all, stamp) => writeShards(all, options, stamp));
  } else {
    whenComplete(lines, (all) => writeShards(all, options));
  }
}

function linesOf(pattern: string, skippedLines: number): string[] {
  return host()
    .files.read(pattern)
    .flatMap(({ text }) => splitLines(text).slice(skippedLines));
}

function writeShards(lines: string[], options: WriteOptions, stamp?: Stamp): void {
  const shards = options.shards || 1;
  for (let shard = 0; shard < shards; shard++) {
    const own = lines.filter((_, index) => index % shards === shard);
    const text = [options.header ?? [], own, options.footer ?? []].flat();
    const path = options.pathOf(shard, shards, stamp);
    host().files.write(path, text.map((line) => `${line}\n`).join(""));
  }
}
