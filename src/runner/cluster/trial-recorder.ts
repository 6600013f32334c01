import {
  hashText,
  outputsOf,
  sideInputsOf,
  type Graph,
  type Indexed,
  type Stamp,
  type Step,
  type Timestamped,
} from "../../model";
import type { Change, StepRecord, TrialRecord, Variable } from "../../model/cluster";
import { safely } from "../failures";
import { comparable } from "./chance";

/** Of a longer output, the lines that sort first are compared, and the number of the rest. */
const MOST_LINES = 5000;
const MOST_CHARACTERS = 500_000;
const MOST_INPUTS_SHOWN = 12;

const SHARD = /-\d+-of-\d+/;

/** What one step has done so far. */
export class StepNotes {
  readonly results: string[] = [];
  readonly logs = new Set<string>();
  readonly asides = new Set<string>();
  readonly elements: string[] = [];
  licence?: StepRecord["licence"];
  digest = 0;

  constructor(
    readonly index: number,
    readonly step: Step,
    readonly outline: Pick<StepRecord, "pipeline" | "feeders" | "isLast">,
  ) {}

  get key(): string {
    return String(this.index);
  }

  /**
   * The last line for an element is its result, which a retry will print again. One before it may
   * be "connecting", which is said once, perhaps in the try that fails.
   */
  print(lines: string[], role: "element" | "life-cycle", isDoomed: boolean): void {
    if (role === "element" && this.outline.isLast) {
      const result = lines.splice(-1);
      this.results.push(...(isDoomed ? [] : result));
    }
    lines.forEach((line) => (role === "element" ? this.logs : this.asides).add(line));
  }

  give(element: unknown, { window, pane }: Stamp): void {
    this.digest = (this.digest + hashText(`${window.id} ${comparable(element)}`)) >>> 0;
    if (pane.timing === "EARLY" && this.step.work.kind === "group") {
      this.licence ??= "early-panes";
    }
    if (this.outline.isLast) {
      this.elements.push(safely(() => this.step.output.graph.dialect.format(element)));
    }
  }
}

/** Keeps what a trial is compared by. */
export class TrialRecorder {
  readonly main: string[] = [];
  readonly #steps: StepNotes[] = [];
  readonly #changes = new Map<string, Change>();
  readonly #files = new Map<string, { text: string; writer?: StepNotes }>();
  #input?: TrialRecord["input"];

  /** Gives the notes of a pipeline's steps, by their ids. */
  addPipeline({ steps }: Graph, pipeline: number): StepNotes[] {
    const first = this.#steps.length;
    const producers = new Map(
      steps.flatMap((step) => outputsOf(step).map((output) => [output, first + step.id] as const)),
    );
    const feeders = steps.map((step) =>
      [...step.inputs, ...sideInputsOf(step).map(({ collection }) => collection)].map((input) =>
        producers.get(input)!,
      ),
    );
    const read = new Set(feeders.flat());
    for (const step of steps) {
      const index = first + step.id;
      const outline = { pipeline, feeders: feeders[step.id], isLast: !read.has(index) };
      this.#steps.push(new StepNotes(index, step, outline));
    }
    return this.#steps.slice(first);
  }

  write(path: string, text: string, writer?: StepNotes): void {
    this.#files.set(path, { text, writer });
  }

  change(variable: Variable, by?: StepNotes): void {
    const key = `${variable.id} ${by?.index}`;
    this.#changes.set(key, { variable, step: by?.index });
  }

  offerInput(source: number, { work, output }: Step, elements: Indexed<unknown>): void {
    const size = elements.length;
    if (work.kind !== "source" || size <= (this.#input?.size ?? 0)) {
      return;
    }
    const textAt = (index: number): string => {
      const item = elements.at(index);
      const element = work.timestamped ? (item as Timestamped<unknown>).value : item;
      return safely(() => output.graph.dialect.format(element));
    };
    const length = size <= MOST_INPUTS_SHOWN ? size : 0;
    this.#input = { source, size, elements: Array.from({ length }, (_, index) => textAt(index)) };
  }

  finish(): Omit<TrialRecord, "usesChance"> {
    for (const [path, { text, writer }] of this.#files) {
      for (const line of text.split("\n").filter(Boolean)) {
        (writer?.results ?? this.main).push(`${path.replace(SHARD, "")}: ${line}`);
      }
    }
    return {
      main: bounded(this.main),
      steps: this.#steps.map(recordOf),
      changes: [...this.#changes.values()],
      input: this.#input,
    };
  }
}

function recordOf(notes: StepNotes): StepRecord {
  const { step, outline, digest, licence, results, logs, asides, elements } = notes;
  const { name, position } = step.transform;
  return {
    ...outline,
    id: step.id,
    kind: step.work.kind,
    name,
    position,
    digest,
    licence,
    results: bounded(results),
    logs: bounded([...logs]),
    asides: bounded([...asides]),
    elements: results.length > 0 ? [] : bounded(elements),
  };
}

function bounded(lines: string[]): string[] {
  let room = MOST_CHARACTERS;
  const fits = (line: string, index: number): boolean =>
    index < MOST_LINES && (room -= line.length) > 0;
  if (lines.every(fits)) {
    return lines;
  }
  room = MOST_CHARACTERS;
  const kept = lines.toSorted().filter(fits);
  return [...kept, `(${lines.length} lines in all)`];
}
