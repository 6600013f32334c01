import type { Entry, Seen } from "../../model/observation";
import type { Failure } from "../examination";
import { fileText, type Input } from "../inputs/input";
import type { Case } from "../yardstick";
import type { Item } from "../results/items";
import { typedText } from "../results/values";
import type { Example, ExampleLine } from "../verdict";

const natural = new Intl.Collator("en", { numeric: true });

export function exampleOf({ tried, difference }: Failure, inputs: Input[]): Example {
  const {
    expected,
    got = [],
    missing = [],
    extra = [],
  } = difference ?? { expected: tried.expected };
  const wanted = expected.map(({ item }) => item);
  const unmatched = new Set([...missing.map(({ item }) => item), ...extra]);
  const printAlike = (show: (item: Item) => string): boolean =>
    missing.some(({ item }) => extra.some((other) => show(other) === show(item)));
  // Where two things differ and print alike, more of them is shown.
  const show = printAlike(stamped) ? typed : stamped;
  const linesOf = (items: Item[]): ExampleLine[] =>
    items
      .map((item) => ({ text: show(item), differs: unmatched.has(item) }))
      .sort((a, b) => Number(b.differs) - Number(a.differs) || natural.compare(a.text, b.text));

  return {
    isGiven: tried.trial.origin === "given",
    inputs: inputsOf(tried, inputs),
    expected: linesOf(wanted),
    got: difference && linesOf(got),
  };
}

export function differing(lines: ExampleLine[]): string[] {
  return lines.flatMap(({ text, differs }) => (differs ? text : []));
}

function stamped({ text, shown, file, lineage: [seen] }: Item): string {
  const isPlain = shown !== undefined && text.includes(shown);
  if (file !== undefined) return `${file}: ${text}`;
  return isPlain && seen?.window ? shown + stampText(seen) : text;
}

function typed(item: Item): string {
  const [seen] = item.lineage;
  if (!seen) return stamped(item);
  const isStamped = seen.timestamp > Number.MIN_SAFE_INTEGER && seen.timing === "UNKNOWN";
  return (
    typedText(seen.datum) + (isStamped ? `  at ${seconds(seen.timestamp)}` : "") + stampText(seen)
  );
}

function stampText({ window, timing }: Seen): string {
  const pane = timing === "EARLY" || timing === "LATE" ? `, ${timing.toLowerCase()}` : "";
  return window ? `  in ${window[0] / 1000} to ${seconds(window[1])}${pane}` : "";
}

function inputsOf({ trial, run }: Case, inputs: Input[]): Example["inputs"] {
  const { contents = [], files = {}, args, setting } = trial;
  const data = inputs.map((input, index) => {
    const { name, source } = input;
    const entries = contents[index] ?? input.entries;
    const more = input.isWhole || contents[index] ? [] : ["…"];
    if (!source) {
      return {
        name,
        lines: [...(files[name] ?? fileText(input, entries)).split("\n").filter(Boolean), ...more],
      };
    }
    const shown = (
      run.survey?.sources.find(({ step }) => step === source.step) ?? source
    ).shown.values();
    const lineOf = (entry: Entry): string => {
      if ("watermark" in entry) return `the watermark moves to ${seconds(entry.watermark)}`;
      if ("wait" in entry) return `${seconds(entry.wait)} pass`;
      const text = shown.next().value ?? "…";
      return source.isStream ? `${text}  at ${seconds(Number(entry.cells.at(-1)))}` : text;
    };
    return { name, lines: [...entries.map(lineOf), ...more] };
  });
  const settings = [...(args ?? []), ...(setting ? [setting.to] : [])];
  return settings.length > 0 ? [{ name: "Settings", lines: settings }, ...data] : data;
}

function seconds(milliseconds: number): string {
  return `${milliseconds / 1000} s`;
}
