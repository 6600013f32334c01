import type { Collection } from "../graph/collection";
import type { DoFn } from "../graph/do-fn";
import type { ParDoWork, SideInput } from "../graph/steps";
import { PipelineError } from "../problem";
import { isGloballyWindowed, stillMerges } from "../time/windowing";

export interface ParDoOptions {
  sideInputs?: SideInput<unknown>[];
  /** The step keeps state or sets timers. Its input must be pairs. */
  stateful?: boolean;
  /** How far an output's timestamp may lie before its input's. No limit by default. */
  allowedSkew?: number;
  /** Its result is meant to vary from run to run. */
  random?: boolean;
  /** It is a DoFn that the program defines, rather than a bare function. */
  isUserFn?: boolean;
}

export interface Outputs<Out> {
  main: Collection<Out>;
  tagged<T>(tag: string): Collection<T>;
}

export function parDo<In, Out>(
  input: Collection<In>,
  fn: DoFn<In, Out>,
  options?: ParDoOptions,
): Collection<Out> {
  return parDoWithOutputs(input, fn, options).main;
}

/** With `tags`, no other tag may be used. Without, an output exists once it is asked for. */
export function parDoWithOutputs<In, Out>(
  input: Collection<In>,
  fn: DoFn<In, Out>,
  options: ParDoOptions & { tags?: string[] } = {},
): Outputs<Out> {
  const { sideInputs = [], stateful = false, allowedSkew = Infinity, random, tags } = options;
  sideInputs.forEach((side) => checkSideInput(input, side.collection));
  if (stateful && stillMerges(input.windowing)) {
    throw new PipelineError("State and timers cannot be used in windows that merge.", {
      rule: "stateInMergingWindows",
      hint: "Use fixed windows or the global window here, or group the sessions first.",
    });
  }
  const work: ParDoWork = {
    kind: "parDo",
    fn,
    sideInputs,
    tagged: new Map(),
    rejectsUnknownTags: tags !== undefined,
    stateful,
    allowedSkew,
    isUserFn: options.isUserFn,
  };
  const main = input.graph.addStep<Out>(work, [input], { random });
  tags?.forEach((tag) => work.tagged.set(tag, input.graph.addCollection(main)));
  return {
    main,
    tagged<T>(tag: string): Collection<T> {
      if (!work.tagged.has(tag)) {
        if (work.rejectsUnknownTags) {
          throw unknownTag(tag, work);
        }
        work.tagged.set(tag, input.graph.addCollection(main));
      }
      return work.tagged.get(tag) as Collection<T>;
    },
  };
}

export function unknownTag(tag: string, { tagged }: ParDoWork): PipelineError {
  const known = [...tagged.keys()].map((name) => `"${name}"`).join(", ") || "none";
  return new PipelineError(`This step has no output with the tag "${tag}".`, {
    rule: "undeclaredTag",
    hint: `Declare the tag where the step is applied. Declared so far: ${known}.`,
  });
}

function checkSideInput(main: Collection<unknown>, side: Collection<unknown>): void {
  main.graph.requireOwn(side);
  const { windowFn } = side.windowing;
  const mainIsCoarser = isGloballyWindowed(main.windowing) && !isGloballyWindowed(side.windowing);
  if (!windowFn.sideWindow || mainIsCoarser) {
    const mainWindows = main.windowing.windowFn.description;
    throw new PipelineError(
      `A side input in ${windowFn.description} cannot be read from ${mainWindows}.`,
      {
        rule: "sideInputWindows",
        hint: "Put the side input in the global window, or both in the same fixed windows.",
      },
    );
  }
}
