import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { z } from "zod";

const entrySchema = z.preprocess(
  (entry) => (typeof entry === "string" ? { query: entry } : entry),
  z.strictObject({
    query: z.string(),
    conf: z.record(z.string(), z.string()).default({}),
    show: z.array(z.union([z.number(), z.boolean()])).default([]),
  }),
);

const tableSchema = z.strictObject({
  schema: z.union([z.string(), z.array(z.string())]),
  rows: z.array(z.array(z.union([z.string(), z.number(), z.boolean(), z.null()]))),
});

const fileSchema = z.strictObject({
  tables: z.record(z.string(), tableSchema),
  sql: z.array(entrySchema),
  dataFrame: z.array(entrySchema),
});

export type Query = z.infer<typeof entrySchema> & { id: string; kind: "sql" | "dataFrame" };

const file = fileSchema.parse(
  parse(readFileSync(new URL("queries.yaml", import.meta.url), "utf8")),
);

export const tables = file.tables;

export const queries: Query[] = (["sql", "dataFrame"] as const).flatMap((kind) =>
  file[kind].map((entry) => {
    const settings = [...Object.keys(entry.conf), ...entry.show];
    const id = settings.length > 0 ? `${entry.query} [${settings.join(", ")}]` : entry.query;
    return { ...entry, id, kind };
  }),
);
