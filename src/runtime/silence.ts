import type { Problem } from "../model/problem";
import type { GraphOutline, PipelineTrace, StepOutline, TransformOutline } from "../model/trace";

/** What is known of a run that finished and printed nothing. */
export interface SilentRun {
  /** In the order in which they ran. */
  pipelines: { graph: GraphOutline; trace?: PipelineTrace }[];
  /** Whether it drew advice, as a pipeline does that was built and never run. */
  wasAdvised: boolean;
}

/** Says why there is no output: no pipeline ran, or one did and printed nothing. */
export function explainSilence({ pipelines, wasAdvised }: SilentRun): Problem | undefined {
  const { graph, trace } = pipelines.findLast((each) => each.graph.steps.length > 0) ?? {};
  if (!graph) {
    if (wasAdvised) return undefined;
    return {
      message: "The program ended without running a pipeline, and printed nothing.",
      hint: "Build a pipeline with a step in it. If a function does that, call the function.",
    };
  }

  const count = (collection: number): number => trace?.collections[collection]?.count ?? 0;
  const isRead = (id: number): boolean => graph.steps.some(({ inputs }) => inputs.includes(id));
  const last = graph.steps.at(-1)!;
  const isStarved = last.inputs.length > 0 && last.inputs.every((id) => count(id) === 0);
  const dry = graph.steps.find(({ inputs, outputs }) => {
    const read = outputs.map(({ collection }) => collection).filter(isRead);
    const wasFed = inputs.length === 0 || inputs.some(count);
    return wasFed && read.length > 0 && !read.some(count);
  });

  if (isStarved && dry) {
    const { label, position } = outermost(dry, graph);
    return {
      message: `The pipeline ran, but printed nothing: no element came out of ${label}.`,
      hint:
        dry.inputs.length === 0
          ? "Give it something to read."
          : "Check that this step returns or emits the elements that it should keep.",
      position,
    };
  }
  return {
    message: "The pipeline ran, but printed nothing.",
    hint: `To see a collection's elements, add a step that prints them: ${graph.printing}`,
    position: outermost(last, graph).position,
  };
}

/** The transform that the learner applied, and not one inside the SDK's own. */
function outermost(step: StepOutline, { transforms }: GraphOutline): TransformOutline {
  const byId = (id?: number): TransformOutline | undefined =>
    transforms.find((each) => each.id === id);
  let transform = byId(step.transform)!;
  for (
    let outer = byId(transform.parent);
    outer && !outer.userDefined;
    outer = byId(outer.parent)
  ) {
    transform = outer;
  }
  return transform;
}
