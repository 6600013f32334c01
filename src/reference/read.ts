// A folder of `entries/` is a group and a file is an entry, ordered as modules and lessons are.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "yaml";
import { z } from "zod";
import { highlight } from "../course/markdown/highlight";
import { titleFromName, withoutOrder } from "../course/sources/plan";
import { COMPARISONS } from "../course/rules";
import type { Snippet } from "../course/types";
import { FLAVOURS, languageOf, type Flavour, type Reference } from "./types";
import { wholeProgram } from "./whole-program";

const ENTRIES = fileURLToPath(new URL("entries", import.meta.url));
const DATA = fileURLToPath(new URL("data", import.meta.url));

const usageSchema = z.strictObject({
  names: z.array(z.string()).default([]),
  via: z.string().optional(),
  note: z.string().optional(),
  code: z.string().trim(),
  /** Absent if the example prints nothing. */
  output: z.string().trim().optional(),
  compare: z.enum(COMPARISONS).default("exact"),
});

const entrySchema = z.strictObject({
  title: z.string(),
  summary: z.string(),
  lessons: z.array(z.string()).default([]),
  flavours: z.partialRecord(z.enum(FLAVOURS), usageSchema),
});

export function entryFiles(): { group: string; path: string }[] {
  const namesIn = (folder: string): string[] => readdirSync(folder).sort();
  return namesIn(ENTRIES).flatMap((group) =>
    namesIn(join(ENTRIES, group)).map((file) => ({ group, path: join(ENTRIES, group, file) })),
  );
}

/** The reference, without the TypeScript equivalents of its examples. */
export function readReference(): Reference {
  const reference: Reference = { entries: [], examples: {} };
  for (const { group, path } of entryFiles()) {
    const id = withoutOrder(basename(path, ".yaml"));
    const { flavours, ...about } = readEntry(path);
    const written = FLAVOURS.flatMap((flavour) =>
      flavours[flavour] ? [{ flavour, ...flavours[flavour] }] : [],
    );
    reference.entries.push({
      ...about,
      id,
      group: titleFromName(withoutOrder(group)),
      usage: Object.fromEntries(
        written.map(({ flavour, names, via, note }) => [flavour, { names, via, note }]),
      ),
    });
    reference.examples[id] = Object.fromEntries(
      written.map((usage) => [usage.flavour, toSnippet(usage, usage.flavour)]),
    );
  }
  return reference;
}

/** The files that the examples read, as a run takes them. */
export function readExampleData(): Record<string, string> {
  return Object.fromEntries(
    readdirSync(DATA).map((name) => [name, readFileSync(join(DATA, name), "utf8")]),
  );
}

function readEntry(path: string): z.infer<typeof entrySchema> {
  const { title, summary, lessons, ...flavours } = parse(readFileSync(path, "utf8"));
  const { data, error } = entrySchema.safeParse({ title, summary, lessons, flavours });
  if (!data) throw new Error(`${path} is not a reference entry.\n${z.prettifyError(error)}`);
  return data;
}

function toSnippet(usage: z.infer<typeof usageSchema>, flavour: Flavour): Snippet {
  const { code, output, compare } = usage;
  const language = languageOf(flavour);
  return {
    type: "snippet",
    ...highlight(wholeProgram(code, flavour), language),
    language,
    line: 1,
    output: output === undefined ? undefined : { text: output, compare, line: 1 },
  };
}
