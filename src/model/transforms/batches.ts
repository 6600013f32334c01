import type { Collection } from "../graph/collection";
import type { DoFn, ProcessContext } from "../graph/do-fn";
import { PipelineError } from "../problem";
import { expiryOf } from "../time/windowing";
import { parDo } from "./par-do";

/**
 * Pairs each key with arrays of at most `size` of its values. A batch that is not full is emitted
 * when its window expires, or after `maxWait` of processing time. With `stampsEarliest`, a
 * batch has the timestamp of its earliest value and holds the watermark there.
 */
export function groupIntoBatches<Pair>(
  input: Collection<unknown>,
  size: number,
  maxWait?: number,
  stampsEarliest = false,
): Collection<Pair> {
  if (!Number.isInteger(size) || size < 1) {
    throw new PipelineError(`A batch cannot have the size ${size}.`, {
      rule: "badArgument",
      hint: "Give a whole number, at least 1.",
    });
  }
  const { pairs } = input.graph.dialect;
  const flush = (context: ProcessContext<Pair>): void => {
    const { state } = context;
    const batch = state.value<unknown[]>("batch");
    if (batch.read()) {
      const earliest = state.value<number>("earliest");
      context.emitWith(pairs.make(state.key, batch.read()), { timestamp: earliest.read() });
      batch.clear();
      earliest.clear();
      state.timer("hold", "event").clear();
      state.timer("wait", "processing").clear();
    }
  };
  const holdAtEarliest = ({ state, timestamp, window }: ProcessContext<Pair>): void => {
    const earliest = state.value<number>("earliest");
    if (timestamp < (earliest.read() ?? Infinity)) {
      earliest.write(timestamp);
      state.timer("hold", "event").set(expiryOf(window, input.windowing), timestamp);
    }
  };
  const fn: DoFn<unknown, Pair> = {
    process(pair, context) {
      const cell = context.state.value<unknown[]>("batch");
      const batch = cell.read() ?? [];
      batch.push(pairs.value(pair));
      cell.write(batch);
      if (stampsEarliest) {
        holdAtEarliest(context);
      }
      if (batch.length === size) {
        flush(context);
      } else if (batch.length === 1 && maxWait) {
        const timer = context.state.timer("wait", "processing");
        timer.set(timer.now + maxWait);
      }
    },
    onTimer: (_timer, context) => flush(context),
    onWindowExpiration: flush,
  };
  return parDo(input, fn, { stateful: true, random: true });
}

/** Arrays of at most `size` elements, each from one bundle and window. */
export function batchElements<T>(input: Collection<T>, size: number): Collection<T[]> {
  const open = new Map<string, { batch: T[]; window: ProcessContext<T>["window"] }>();
  const fn: DoFn<T, T[]> = {
    process(element, context) {
      const { window } = context;
      const entry = open.get(window.id) ?? { batch: [], window };
      open.set(window.id, entry);
      if (entry.batch.push(element) >= size) {
        open.delete(window.id);
        context.emit(entry.batch);
      }
    },
    finishBundle(context) {
      for (const { batch, window } of open.values()) {
        context.emitWith(batch, { window, timestamp: window.maxTimestamp });
      }
      open.clear();
    },
  };
  return parDo(input, fn, { random: true });
}
