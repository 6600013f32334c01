import { isMap, isScalar, parseDocument, type Document } from "yaml";
import { z } from "zod";
import type { Position } from "../../model/problem";
import { SDKS } from "../../languages";
import { excerpt, FILE_START, locator, type Report } from "../problems";
import { isUnknownSdk, sdkNamed, USE_A_KNOWN_SDK } from "../sdk-names";
import { namesIn } from "../template/condition";

export const textField = z.string("should be one line of text").trim().min(1, "is empty");

export const idField = textField
  .max(100, "is longer than 100 characters")
  .regex(/^[^/\\?#]+$/, "should not hold / \\ ? or #")
  .normalize();

export function choiceField<const T extends readonly [string, ...string[]]>(
  choices: T,
): z.ZodType<T[number]> {
  return textField.toLowerCase().pipe(z.enum(choices, `should be one of ${choices.join(", ")}`));
}

/** A list of names, or one string of them. */
export const sdksField = z
  .union([z.string(), z.array(z.string())], "should be a list, such as [java, python]")
  .transform((written, context) => {
    const names = namesIn(
      [written]
        .flat()
        .join(" ")
        .replace(/[“”‘’]/g, ""),
    );
    for (const name of names.filter(isUnknownSdk)) {
      context.addIssue(`names "${excerpt(name)}", which is not an SDK; ${USE_A_KNOWN_SDK}`);
    }
    if (names.length === 0) context.addIssue("is empty");
    return SDKS.filter((sdk) => names.some((name) => sdkNamed(name) === sdk));
  });

type Fields = Record<string, z.ZodType>;

export interface Metadata<F extends Fields> {
  /** A field that is absent or at fault is left out. */
  values: { [Key in keyof F]?: z.output<F[Key]> };
  places: { [Key in keyof F]?: Position };
}

/** Reads YAML settings one by one, so that a fault in one neither hides nor loses the others. */
export function readMetadata<F extends Fields>(
  yaml: string,
  fields: F,
  report: Report,
  { otherKeys }: { otherKeys: "warn" | "ignore" } = { otherKeys: "warn" },
): Metadata<F> {
  const metadata: Metadata<F> = { values: {}, places: {} };
  const locate = locator(yaml);
  // The failsafe schema reads every scalar as a string, so `id: 01` and `title: No` stay as typed.
  const document = parseDocument(yaml.replaceAll("\u00a0", " "), {
    schema: "failsafe",
    prettyErrors: false,
  });
  const [fault] = document.errors;
  if (fault) {
    const hint = "write each setting as `key: value`, with quotes around a value that has a colon";
    report.error(locate(fault.pos[0]), `These settings are not YAML: ${fault.message}`, hint);
  }
  if (fault || !document.contents) return metadata;
  if (!isMap(document.contents)) {
    const place = yaml.trim() ? locate(yaml.search(/\S/)) : FILE_START;
    report.error(place, "These settings have no keys", "write each as `key: value`");
    return metadata;
  }

  for (const { key: keyNode, value } of document.contents.items) {
    const written = String(keyNode);
    const place = locate(isScalar(keyNode) ? keyNode.range[0] : 0);
    const key = Object.keys(fields).find((name) => name.toLowerCase() === written.toLowerCase());
    if (key) {
      const { success, data, error } = fields[key].safeParse(plainValue(value, document));
      for (const { message } of error?.issues ?? []) report.error(place, `"${key}" ${message}`);
      Object.assign(metadata.places, { [key]: place });
      if (success) Object.assign(metadata.values, { [key]: data });
    } else if (otherKeys === "warn") {
      const hint = `use ${Object.keys(fields).join(", ")}`;
      report.warning(place, `"${excerpt(written)}" is not a setting, and is ignored`, hint);
    }
  }
  return metadata;
}

function plainValue(node: Document.Parsed["contents"], document: Document): unknown {
  try {
    return node?.toJS(document) ?? "";
  } catch {
    // An alias that is undefined, or that multiplies without end.
    return undefined;
  }
}
