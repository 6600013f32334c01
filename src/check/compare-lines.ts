import { compareForms, formOf, sameButForRounding, type LineForm } from "./line-form";

/** How closely two outputs must agree. The order of their lines never matters. */
export type Comparison =
  /** Character for character. */
  | "verbatim"
  /** But for the order inside groups, rounding in float sums, and blank lines. */
  | "exact"
  /** As `exact`, with numbers that are near. */
  | "approximate"
  /** As `exact`, with any numbers. */
  | "shape"
  /** As many lines. */
  | "count";

export interface LineDifference {
  matches: boolean;
  /** Expected and not there, once for each time. */
  missing: string[];
  /** There and not expected. */
  extra: string[];
}

interface Rule {
  form(line: string): LineForm;
  alike(expected: string, actual: string): boolean;
}

export const NEAR = 0.2;

const RULES: Record<Comparison, Rule> = {
  verbatim: { form: (line) => ({ skeleton: line, numbers: [] }), alike: sameButForRounding },
  exact: { form: trimmedForm, alike: sameButForRounding },
  approximate: {
    form: trimmedForm,
    alike: (expected, actual) =>
      Math.abs(Number(expected) - Number(actual)) <= NEAR * Math.abs(Number(expected)),
  },
  shape: { form: trimmedForm, alike: () => true },
  count: { form: () => ({ skeleton: "", numbers: [] }), alike: () => true },
};

/** Compares two outputs as multisets of lines. */
export function compareLines(
  expected: string[],
  actual: string[],
  comparison: Comparison = "exact",
): LineDifference {
  const { form, alike } = RULES[comparison];
  const [wanted, found] = [expected, actual].map((lines) =>
    lines
      .filter((line) => comparison === "verbatim" || line.trim() !== "")
      .map((line) => ({ line, ...form(line) }))
      .sort((left, right) => compareForms(right, left)),
  );

  // Both are in falling order, so their last lines either pair off or the lesser has no partner.
  const missing: string[] = [];
  const extra: string[] = [];
  while (wanted.length > 0 || found.length > 0) {
    const [want, have] = [wanted.at(-1), found.at(-1)];
    const order = want && have ? compareForms(want, have, alike) : found.length - wanted.length;
    if (order < 0) {
      missing.push(wanted.pop()!.line);
    } else if (order > 0) {
      extra.push(found.pop()!.line);
    } else {
      wanted.pop();
      found.pop();
    }
  }
  return { matches: missing.length + extra.length === 0, missing, extra };
}

function trimmedForm(line: string): LineForm {
  return formOf(line.trimEnd());
}
