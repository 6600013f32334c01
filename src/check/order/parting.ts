import type { RunEvent } from "../../model/events";
import type { Position, StepReference } from "../../model/problem";
import type {
  CollectionTrace,
  GraphOutline,
  StepKind,
  StepOutline,
  TransformOutline,
} from "../../model/trace";
import { multisetDifference } from "../../model/values/multiset";

export interface PartingStep extends Required<StepReference> {
  kind: StepKind;
  position?: Position;
  /** Elements that it gave in only the first run, and in only the second, if all were recorded. */
  gave: [string[], string[]];
}

/** A step whose output differs between two runs. */
export interface Parting {
  step: PartingStep;
  /** It is meant to vary, or is fed by a step that is. */
  random: boolean;
  /** No step reads what differs, so it is a result of the pipeline. */
  final: boolean;
  /** The difference reaches the end of a branch. One that later steps even out is harmless. */
  lasts: boolean;
}

/** Each step where two runs of one program part, in the order of the graph. */
export function findPartings(first: RunEvent[], second: RunEvent[]): Parting[] {
  return first.flatMap((event) => {
    if (event.type !== "graph") {
      return [];
    }
    const { pipeline, graph } = event;
    const [left, right] = [first, second].map((events) => collectionsOf(events, pipeline));
    const parted = (step: StepOutline): number[] =>
      collectionsMade(step).filter((id) => left[id]?.fingerprint !== right[id]?.fingerprint);
    const read = new Set(graph.steps.flatMap(collectionsRead));
    const random = randomSteps(graph, parted);

    // From the last step back: the collections whose differences would show.
    const telling = new Set<number>();
    const partings: Parting[] = [];
    for (const step of graph.steps.toReversed()) {
      const outputs = parted(step);
      const final = outputs.some((id) => !read.has(id));
      const lasts = final || outputs.some((id) => telling.has(id));
      const mayPrint = step.kind === "parDo" && !collectionsMade(step).some((id) => read.has(id));
      if (lasts || mayPrint) {
        collectionsRead(step).forEach((id) => telling.add(id));
      }
      if (outputs.length > 0) {
        const gave = difference(left[outputs[0]], right[outputs[0]]);
        const described = { ...describe(step, graph), pipeline, gave };
        partings.unshift({ step: described, random: random.has(step), final, lasts });
      }
    }
    return partings;
  });
}

/** Chance excuses the steps after a random one only for as long as their input differs. */
function randomSteps(
  { steps }: GraphOutline,
  parted: (step: StepOutline) => number[],
): Set<StepOutline> {
  const varying = new Set<number>();
  const random = new Set<StepOutline>();
  for (const step of steps) {
    if (step.random || collectionsRead(step).some((id) => varying.has(id))) {
      random.add(step);
      parted(step).forEach((id) => varying.add(id));
    }
  }
  return random;
}

function collectionsRead({ inputs, sideInputs }: StepOutline): number[] {
  return [...inputs, ...sideInputs];
}

function collectionsMade({ outputs }: StepOutline): number[] {
  return outputs.map(({ collection }) => collection);
}

function collectionsOf(events: RunEvent[], pipeline: number): CollectionTrace[] {
  return events.flatMap((event) =>
    event.type === "trace" && event.pipeline === pipeline ? event.trace.collections : [],
  );
}

/** Two samples of a longer collection would differ by chance, so those are not compared. */
function difference(...both: (CollectionTrace | undefined)[]): [string[], string[]] {
  const [left, right] = both.map((each) =>
    each && each.sample.length === each.count ? each.sample.map(({ text }) => text) : undefined,
  );
  if (!left || !right) {
    return [[], []];
  }
  const { missing, unexpected } = multisetDifference(right, left);
  return [missing, unexpected];
}

function describe(
  step: StepOutline,
  { transforms }: GraphOutline,
): Omit<PartingStep, "pipeline" | "gave"> {
  const byId = (id?: number): TransformOutline | undefined =>
    transforms.find((transform) => transform.id === id);
  const path: TransformOutline[] = [];
  for (let transform = byId(step.transform); transform; transform = byId(transform.parent)) {
    path.unshift(transform);
  }
  return {
    id: step.id,
    kind: step.kind,
    name: path.map(({ label }) => label).join("/"),
    position: path.findLast(({ position }) => position)?.position,
  };
}
