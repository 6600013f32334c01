import { expect, it } from "vitest";
import { runGraph } from "../runner/plain-testing";
import { FileSystem, splitLines } from "./files";
import { readText, writeText } from "./transforms/text";

const files = { "data/a.txt": "1\r\n2\n", "data/b.txt": "3", "c (1).csv": "" };
const paths = (pattern) => new FileSystem(files, () => {}).match(pattern).map(({ path }) => path);

it("finds a file by its path, a glob or its base name", () => {
  expect(paths("./data/a.txt")).toEqual(["data/a.txt"]);
  expect(paths("data/*.txt")).toEqual(["data/a.txt", "data/b.txt"]);
  expect(paths("gs://bucket/deep/b.txt")).toEqual(["data/b.txt"]);
  expect(paths("c (1).csv")).toEqual(["c (1).csv"]);
  expect(paths("a?txt.")).toEqual([]);
});

it("keeps empty lines, but makes none of a final line break", () => {
  expect(splitLines("a\n\nb\r\n")).toEqual(["a", "", "b"]);
  expect(splitLines("")).toEqual([]);
});

it("writes every line once, across the shards, each under the header", () => {
  const run = runGraph(
    (graph) => {
      const lines = readText(graph, "data/*");
      writeText(lines, { pathOf: (shard) => `out-${shard}`, shards: 2, header: "n" });
      return lines;
    },
    { files },
  );
  expect(Object.keys(run.files)).toEqual(["out-0", "out-1"]);
  expect(Object.values(run.files).flatMap(splitLines).sort()).toEqual(["1", "2", "3", "n", "n"]);
});
