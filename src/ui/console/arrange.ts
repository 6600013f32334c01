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
  return isSorted ? sorted(kept) : kept;
}

/** Numbers come first, by value: the collator reads "-5" and "0.25" as punctuation and digits. */
function sorted(lines: ConsoleLine[]): ConsoleLine[] {
  const numbers: { line: ConsoleLine; value: number }[] = [];
  const texts: ConsoleLine[] = [];
  for (const line of lines) {
    const value = line.text.trim() === "" ? NaN : Number(line.text);
    if (Number.isNaN(value)) texts.push(line);
    else numbers.push({ line, value });
  }
  numbers.sort((a, b) => a.value - b.value);
  texts.sort((a, b) => natural.compare(a.text, b.text));
  return numbers.map(({ line }) => line).concat(texts);
}
