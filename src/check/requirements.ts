import type { StepKind } from "../course/rules";
import type { StepSurvey, Trait } from "../model/observation";
import type { Item } from "./results/items";
import type { Mistake } from "./verdict";

/** A pipeline's steps, and those of them that its results come from. */
export class Flow {
  readonly live: StepSurvey[];

  /** Without a step that put them out, as when rows are collected first, all steps count. */
  constructor(
    readonly steps: StepSurvey[],
    results: Item[],
  ) {
    const sinks = [...new Set(results.flatMap(({ step }) => steps[step ?? -1] ?? []))];
    const working = steps.filter(({ traits }) => !traits.includes("assertion"));
    this.live = sinks.length > 0 ? this.upstreamOf(sinks) : working;
  }

  /** These steps and all that feed them, in order. */
  upstreamOf(last: StepSurvey[]): StepSurvey[] {
    const needed = new Set<number>();
    const found: StepSurvey[] = [];
    for (const step of this.steps.toReversed()) {
      if (last.includes(step) || step.outputs.some((output) => needed.has(output))) {
        [...step.inputs, ...step.sideInputs].forEach((input) => needed.add(input));
        found.unshift(step);
      }
    }
    return found;
  }

  has(trait: Trait): boolean {
    return this.live.some(({ traits }) => traits.includes(trait));
  }

  /** The most outputs of one step that lead to results. */
  fanOut(trait?: Trait): number {
    const read = new Set(this.live.flatMap(({ inputs }) => inputs));
    const steps = this.live.filter(({ traits }) => !trait || traits.includes(trait));
    return Math.max(
      0,
      ...steps.map(({ outputs }) => outputs.filter((each) => read.has(each)).length),
    );
  }

  /** Whether work is done before a composite, or a grouping outside any. */
  get worksOutsideComposites(): boolean {
    const isInside = ({ traits }: StepSurvey): boolean => traits.includes("in-composite");
    const before = this.upstreamOf(this.live.filter(isInside));
    const isRead = (step: StepSurvey): boolean =>
      this.live.some((source) => source.kind === "source" && source.name === step.name);
    return this.live
      .filter((step) => !isInside(step) && !isRead(step))
      .some((step) => step.kind === "group" || (step.kind === "parDo" && before.includes(step)));
  }
}

interface Requirement {
  /** It goes on from "This exercise asks for". */
  name: string;
  hint: string;
  isMet(answer: Flow, solution: Flow): boolean;
}

export const REQUIREMENTS: Record<StepKind, Requirement> = {
  grouping: {
    name: "a grouping or a combine",
    hint: "Let the runner bring the elements together.",
    isMet: ({ live }) => live.some(({ kind }) => kind === "group"),
  },
  join: {
    name: "a join that groups both inputs by key",
    hint: "Give both inputs the same key, and group them in one step.",
    isMet: (answer) => answer.has("join"),
  },
  "do-fn": {
    name: "a DoFn of your own",
    hint: "Do the work in the DoFn, and apply it with ParDo.",
    isMet: (answer) => answer.has("user-do-fn"),
  },
  "combine-fn": {
    name: "a CombineFn of your own",
    hint: "Apply it with a combine, so that each worker does its share.",
    isMet: (answer) => answer.has("user-combine-fn"),
  },
  flatten: {
    name: "a Flatten",
    hint: "Pour the collections into one before the next step.",
    isMet: ({ live }) =>
      live.some(
        ({ kind, inputs, traits }) =>
          kind === "flatten" && inputs.length > 1 && !traits.includes("join"),
      ),
  },
  partition: {
    name: "a Partition with one part for each kind of result",
    hint: "Let the Partition's function choose the part, and print each part by itself.",
    isMet: (answer, solution) =>
      answer.fanOut("partition") >= Math.max(1, solution.fanOut("partition")),
  },
  "several-outputs": {
    name: "a step that sends its results to several outputs",
    hint: "Send each result to its output, where later steps can read it, and print it there.",
    isMet: (answer, solution) => answer.fanOut() >= Math.max(2, solution.fanOut()),
  },
  "side-input": {
    name: "a side input",
    hint: "Pass the collection to the step that needs it, beside its main input.",
    isMet: ({ live }) => live.some(({ sideInputs }) => sideInputs.length > 0),
  },
  composite: {
    name: "a composite that does all the work",
    hint: "Move the steps into the composite, so that every use of it has them.",
    isMet: (answer, solution) =>
      answer.has("in-composite") &&
      (!answer.worksOutsideComposites || solution.worksOutsideComposites),
  },
  windows: {
    name: "windows",
    hint: "Put the elements into windows before you aggregate them.",
    isMet: ({ live }) => live.some(({ windows }) => windows !== undefined),
  },
  state: {
    name: "a step that keeps state",
    hint: "Keep what a key has seen so far in the DoFn's state.",
    isMet: (answer) => answer.has("stateful"),
  },
  assertion: {
    name: "an assertion",
    hint: "Add a step that says what the results should be.",
    isMet: ({ steps }) => steps.some(({ traits }) => traits.includes("assertion")),
  },
};

export function unmetRequirement(
  kinds: StepKind[] = [],
  answer: Flow,
  solution: Flow,
): StepKind | undefined {
  return kinds.find((kind) => !REQUIREMENTS[kind].isMet(answer, solution));
}

export function missingStep(kind: StepKind): Mistake {
  const { name, hint } = REQUIREMENTS[kind];
  const lack =
    kind === "assertion" ? "your pipeline has none" : "your results do not come that way";
  return { verdict: "different", message: `This exercise asks for ${name}, and ${lack}.`, hint };
}
