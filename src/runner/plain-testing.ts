import { forEach, Graph, type Collection } from "../model";
import { PLAIN_DIALECT } from "./plain-dialect";
import type { Session } from "./session";
import { runProgram, type TestOptions, type TestRun } from "./testing";

/** Builds a pipeline on the bare model, runs it, and gathers the collection that `build` returns. */
export function runGraph<T>(
  build: (graph: Graph, session: Session) => Collection<T>,
  options?: TestOptions,
): TestRun & { elements: T[] } {
  const elements: T[] = [];
  const run = runProgram((session) => {
    const graph = new Graph(PLAIN_DIALECT);
    forEach(build(graph, session), (element) => elements.push(element));
    graph.run();
  }, options);
  return { ...run, elements };
}
