import type { ConsoleLine } from "../run/run-record";

export interface Arrangement {
  /** Only lines with this in them, in either case. */
  filter: string;
  isSorted: boolean;
}

/** Puts 9 before 10. */
const natural = new Intl.Collator("en", { numeric: true });

export function arrange(lines: ConsoleLine[], { filter, isSorted }: Arrangement): ConsoleLine[] {
  const wanted = filter.toLowerCase();
  const kept = wanted ? lines.filter(({ text }) => text.toLowerCase().includes(wanted)) : lines;
  return isSorted ? kept.toSorted((a, b) => compareLines(a.text, b.text)) : kept;
}

function compareLines(a: string, b: string): number {
  // The collator reads "-5" and "0.25" as punctuation and whole numbers.
  const [first, second] = [a, b].map((text) => (text.trim() === "" ? NaN : Number(text)));
  if (Number.isNaN(first) && Number.isNaN(second)) return natural.compare(a, b);
  return Number(Number.isNaN(first)) - Number(Number.isNaN(second)) || first - second;
}
