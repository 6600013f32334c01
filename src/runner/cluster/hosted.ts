import {
  isListing,
  type AnyCombiner,
  type DoFn,
  type PairForm,
  type ProcessContext,
} from "../../model";
import type { Trial } from "./trial";
import type { StepNotes } from "./trial-recorder";
import type { Tenant, Workers } from "./workers";

// A step's code as the cluster runs it: set up on each worker, and with each call accounted for.

export interface Hosting {
  trial: Trial;
  workers: Workers;
  notes: StepNotes;
}

type Context = ProcessContext<unknown>;

export function hostedDoFn(fn: DoFn<unknown, unknown>, hosting: Hosting): DoFn<unknown, unknown> {
  const { trial, workers, notes } = hosting;
  const tenant: Tenant = { notes, setup: () => fn.setup?.(), teardown: fn.teardown?.bind(fn) };
  const on = <T>(element: unknown, { timestamp, window }: Context, work: () => T): T =>
    trial.take(notes, "element", work, { element, stamp: { timestamp, window } });
  return {
    startBundle() {
      workers.admit(tenant);
      trial.take(notes, "life-cycle", () => fn.startBundle?.());
    },
    process(element, context) {
      workers.read(element);
      return on(element, context, () => fn.process(element, context));
    },
    finishBundle(context) {
      const asides = notes.asides.size;
      trial.take(notes, "life-cycle", () => fn.finishBundle?.(noticingBatches(context, notes)));
      if (notes.asides.size > asides) {
        notes.licence ??= "batches";
      }
    },
    teardown: () => workers.dismiss(tenant),
    onTimer:
      fn.onTimer &&
      ((timer, context) => on(context.state.key, context, () => fn.onTimer!(timer, context))),
    onWindowExpiration:
      fn.onWindowExpiration &&
      ((context) => on(context.state.key, context, () => fn.onWindowExpiration!(context))),
  };
}

/** A DoFn that emits a list as its bundle ends makes batches, whose sizes are meant to vary. */
function noticingBatches(context: Context, notes: StepNotes): Context {
  const { pairs } = notes.step.output.graph.dialect;
  const notice = (value: unknown): unknown => {
    if (isBatch(value, pairs)) {
      notes.licence ??= "batches";
    }
    return value;
  };
  const emitting: Pick<Context, "emit" | "emitWith"> = {
    emit: (value) => context.emit(notice(value)),
    emitWith: (value, options) => context.emitWith(notice(value), options),
  };
  // An adapter may keep the context that it saw last, so all else must follow the real one.
  return new Proxy(context, {
    get(target, key) {
      const member: unknown = Reflect.get(Object.hasOwn(emitting, key) ? emitting : target, key);
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}

function isBatch(value: unknown, pairs: PairForm): boolean {
  if (typeof value !== "object" || value === null) {
    return false;
  }
  // A subclass of Array is a tuple.
  const isList = Array.isArray(value) ? value.constructor === Array : Symbol.iterator in value;
  return isList || (pairs.is(value) && isBatch(pairs.value(value), pairs));
}

/** Unless `isLifted`, one accumulator takes all of a key's values, as a runner is free to have it. */
export function hostedCombiner(
  combiner: AnyCombiner<unknown, unknown>,
  { trial, workers, notes }: Hosting,
  isLifted: boolean,
): AnyCombiner<unknown, unknown> {
  if (isListing(combiner)) {
    return combiner;
  }
  const tenant: Tenant = {
    notes,
    setup: () => combiner.setup?.(),
    teardown: combiner.teardown?.bind(combiner),
  };
  const call = <T>(work: () => T, subject?: { element: unknown }): T => {
    workers.admit(tenant);
    return trial.take(notes, "combine", work, subject);
  };
  return {
    create: () => call(() => combiner.create()),
    add: (accumulator, element) => call(() => combiner.add(accumulator, element), { element }),
    merge: (all) => (all.length === 1 && !isLifted ? all[0] : call(() => combiner.merge(all))),
    extract: (accumulator) => workers.send(call(() => combiner.extract(accumulator))),
    compact:
      combiner.compact && isLifted
        ? (accumulator) => call(() => combiner.compact!(accumulator))
        : undefined,
    summarize: combiner.summarize?.bind(combiner),
    teardown: () => workers.dismiss(tenant),
  };
}
