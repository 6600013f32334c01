import type { Collection, Graph } from "../../model";
import type { GraphOutline, PipelineTrace } from "../../model/trace";
import { runGraph } from "../../runner/plain-testing";

/** Runs a pipeline on the bare model, and gives what the views would get from it. */
export function record(
  build: (graph: Graph) => Collection<unknown>,
  seed = 1,
): { graph: GraphOutline; trace: PipelineTrace } {
  const { events } = runGraph(build, { seed });
  const [graph] = events.flatMap((event) => (event.type === "graph" ? event.graph : []));
  const [trace] = events.flatMap((event) => (event.type === "trace" ? event.trace : []));
  return { graph, trace };
}
