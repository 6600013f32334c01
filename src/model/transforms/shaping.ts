import type { Collection } from "../graph/collection";
import type { Graph } from "../graph/graph";
import { PipelineError } from "../problem";
import { outlineOfTrigger } from "../time/triggers";
import type { Windowing } from "../time/windowing";
import { valuesEqual } from "../values/equality";
import type { ElementFn } from "./element-wise";
import { parDoWithOutputs, type ParDoOptions } from "./par-do";

export function flatten<T>(graph: Graph, inputs: Collection<T>[]): Collection<T> {
  inputs.slice(1).forEach((input) => requireAlike(inputs[0], input));
  return graph.addStep({ kind: "flatten" }, inputs);
}

export function partition<T>(
  input: Collection<T>,
  count: number,
  indexOf: ElementFn<T, number>,
  options?: ParDoOptions,
): Collection<T>[] {
  if (!Number.isInteger(count) || count < 1) {
    throw new PipelineError(`A collection cannot be split into ${count} partitions.`, {
      rule: "badArgument",
      hint: "Give a whole number, at least 1.",
    });
  }
  const tags = Array.from({ length: count }, (_, index) => String(index));
  const outputs = input.graph.withPurpose("partition", () =>
    parDoWithOutputs<T, T>(
      input,
      {
        process(element, context) {
          const index = indexOf(element, context);
          if (!tags.includes(String(index))) {
            throw new PipelineError(
              `The partition function returned ${index}, which is no partition.`,
              {
                rule: "noSuchPartition",
                hint: `Return a whole number from 0 to ${count - 1}.`,
              },
            );
          }
          context.emitWith(element, { tag: String(index) });
        },
      },
      { ...options, tags },
    ),
  );
  return tags.map((tag) => outputs.tagged(tag));
}

/** The same elements, dealt into new bundles. */
export function reshuffle<T>(input: Collection<T>): Collection<T> {
  return input.graph.addStep({ kind: "reshuffle" }, [input]);
}

/**
 * Changes how a collection is windowed. What `changes` leaves out is kept; to start afresh, spread
 * `DEFAULT_WINDOWING` into it.
 */
export function windowInto<T>(input: Collection<T>, changes: Partial<Windowing>): Collection<T> {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const { windowFn } = changes;
  const windowing: Windowing = {
    ...input.windowing,
    ...Object.fromEntries(given),
    alreadyMerged: input.windowing.alreadyMerged && !windowFn,
  };
  if (!(windowing.allowedLateness >= 0)) {
    throw new PipelineError("Allowed lateness cannot be negative.", {
      hint: "Give a duration of zero or more.",
    });
  }
  return input.graph.addStep({ kind: "window", windowFn }, [input], { windowing });
}

function requireAlike(first: Collection<unknown>, other: Collection<unknown>): void {
  const hint = "Apply the same windows and trigger to each input before bringing them together.";
  const [left, right] = [first, other].map(
    ({ producer, windowing }) => `"${producer.fullTitle}" is in ${windowing.windowFn.description}`,
  );
  if (first.windowing.windowFn.description !== other.windowing.windowFn.description) {
    throw new PipelineError(`The inputs have unlike windows: ${left}, but ${right}.`, {
      rule: "unlikeWindows",
      hint,
    });
  }
  if (
    !valuesEqual(
      outlineOfTrigger(first.windowing.trigger),
      outlineOfTrigger(other.windowing.trigger),
    )
  ) {
    const names = `"${first.producer.fullTitle}" and "${other.producer.fullTitle}"`;
    throw new PipelineError(`The inputs ${names} have unlike triggers.`, {
      rule: "unlikeWindows",
      hint,
    });
  }
}
