import type { RunEvent } from "../../model/events";
import type { Position, StepReference } from "../../model/problem";
import type { GraphOutline, StepOutline, TransformOutline } from "../../model/trace";

export interface PartingStep extends Required<StepReference> {
  position?: Position;
}

/** A step whose output differs between two runs. */
export interface Parting {
  step: PartingStep;
  /** It is meant to vary, or is fed by a step that is. */
  random: boolean;
  /** No step reads what differs, so it is a result of the pipeline. */
  final: boolean;
}

/** Each step where two runs of one program part, in the order of the graph. */
export function findPartings(first: RunEvent[], second: RunEvent[]): Parting[] {
  return first.flatMap((event) => {
    if (event.type !== "graph") {
      return [];
    }
    const { pipeline, graph } = event;
    const [left, right] = [first, second].map((events) => fingerprints(events, pipeline));
    const read = new Set(graph.steps.flatMap(collectionsRead));
    const varying = new Set<number>();

    return graph.steps.flatMap((step) => {
      const outputs = step.outputs.map(({ collection }) => collection);
      const random = step.random || collectionsRead(step).some((input) => varying.has(input));
      if (random) {
        outputs.forEach((output) => varying.add(output));
      }
      const parted = outputs.filter((output) => left[output] !== right[output]);
      const final = parted.some((output) => !read.has(output));
      return parted.length > 0 ? { step: describe(step, graph, pipeline), random, final } : [];
    });
  });
}

function collectionsRead({ inputs, sideInputs }: StepOutline): number[] {
  return [...inputs, ...sideInputs];
}

function fingerprints(events: RunEvent[], pipeline: number): (string | undefined)[] {
  return events.flatMap((event) =>
    event.type === "trace" && event.pipeline === pipeline
      ? event.trace.collections.map(({ fingerprint }) => fingerprint)
      : [],
  );
}

function describe(step: StepOutline, { transforms }: GraphOutline, pipeline: number): PartingStep {
  const byId = (id?: number): TransformOutline | undefined =>
    transforms.find((transform) => transform.id === id);
  const path: TransformOutline[] = [];
  for (let transform = byId(step.transform); transform; transform = byId(transform.parent)) {
    path.unshift(transform);
  }
  return {
    pipeline,
    id: step.id,
    name: path.map(({ label }) => label).join("/"),
    position: path.findLast(({ position }) => position)?.position,
  };
}
