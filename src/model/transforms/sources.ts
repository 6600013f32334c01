import type { Collection } from "../graph/collection";
import type { Graph } from "../graph/graph";
import type { Indexed, StreamEvent } from "../graph/steps";
import { PipelineError } from "../problem";
import type { Timestamped } from "../time/stamp";

/** Elements that are fetched when the run starts. */
export function read<T>(graph: Graph, open: () => Indexed<T>): Collection<T> {
  return graph.addStep({ kind: "source", open, timestamped: false, isData: true }, []);
}

export function create<T>(graph: Graph, values: Iterable<T>): Collection<T> {
  const elements = Array.from(values);
  return graph.addStep(
    { kind: "source", open: () => elements, timestamped: false, isData: true, isLiteral: true },
    [],
  );
}

export function createTimestamped<T>(
  graph: Graph,
  values: Iterable<Timestamped<T>>,
): Collection<T> {
  const elements = Array.from(values);
  return graph.addStep(
    { kind: "source", open: () => elements, timestamped: true, isData: true },
    [],
  );
}

/** One element, to set a DoFn going. */
export function impulse<T>(graph: Graph, element: T): Collection<T> {
  const open = (): T[] => [element];
  return graph.addStep({ kind: "source", open, timestamped: false, isData: false }, []);
}

/** The whole numbers from `start` up to but not including `end`, made one at a time. */
export function generateSequence(graph: Graph, start: number, end: number): Collection<number> {
  if (!Number.isSafeInteger(start) || !Number.isSafeInteger(end) || end < start) {
    throw new PipelineError(`There is no finite sequence from ${start} to ${end}.`, {
      rule: "badArgument",
      hint: "Give a whole start, and an end that is not below it. For a stream, use TestStream.",
    });
  }
  return read(graph, () => ({ length: end - start, at: (index) => start + index }));
}

/** An unbounded collection that plays a script. After its last event the watermark goes to the end. */
export function testStream<T>(graph: Graph, events: StreamEvent<T>[]): Collection<T> {
  let watermark = -Infinity;
  for (const event of events) {
    if (event.kind === "watermark") {
      if (!(event.to >= watermark)) {
        throw new PipelineError("The watermark cannot move backwards.", {
          rule: "badArgument",
          hint: "Advance it to ever later times. To send late data, give an element an early timestamp.",
        });
      }
      watermark = event.to;
    } else if (event.kind === "processingTime" && !(event.by >= 0)) {
      throw new PipelineError("Processing time cannot move backwards.", {
        rule: "badArgument",
        hint: "Advance it by a positive duration.",
      });
    }
  }
  return graph.addStep({ kind: "stream", events: [...events] }, [], { bounded: false });
}
