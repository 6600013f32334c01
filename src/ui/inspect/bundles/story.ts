import type { GroupTrace, MergeTrace } from "../../../model/trace";
import { counted } from "../../widgets/wording";
import { shortened } from "../wording";

/** A partial result as it reaches a merge. */
export interface Arrival {
  text: string;
  /** Where it was made. There is none for one kept from an earlier pane, or never recorded. */
  origin?: { bundle: number; partial: number };
}

export interface Merge extends MergeTrace {
  arrivals: Arrival[];
}

export type Phase = "split" | "combine" | "shuffle" | "merge" | "result";

export interface Scene {
  phase: Phase;
  /** How many bundles have made their partial results. */
  bundlesDone: number;
  caption: string;
}

/** Finds the bundle that each merged partial result came from. Equal ones are interchangeable. */
export function traceOrigins({ bundles, merges }: GroupTrace): Merge[] {
  const waiting = bundles.flatMap(({ partials }, bundle) =>
    partials.map((made, partial) => ({ ...made, origin: { bundle, partial } })),
  );
  return merges.map((merge) => ({
    ...merge,
    arrivals: merge.partials.map((text) => {
      const index = waiting.findIndex(
        ({ group, accumulator, origin }) =>
          group === merge.group && accumulator === text && origin.bundle < merge.bundlesBefore,
      );
      return { text, origin: index < 0 ? undefined : waiting.splice(index, 1)[0].origin };
    }),
  }));
}

export function isTriggered({ merges }: GroupTrace): boolean {
  return merges.some(({ timing }) => timing !== "ON_TIME");
}

/** The step's work, told a moment at a time. `example` is the merge that the captions quote. */
export function scenesOf(group: GroupTrace, example: Merge | undefined): Scene[] {
  const { bundles, bundleCount, combines } = group;
  const isKeyed = group.bundles.some(({ partials }) => partials.some((each) => each.group !== ""));
  const perKey = isKeyed ? " for each key" : "";
  const quote = (text: string): string => shortened(text, 24);
  const subject = example?.group ? `For ${shortened(example.group, 44)}: ` : "Here, ";
  const parts = shortened(example?.partials.map(quote).join(" and ") ?? "", 60);
  const sum =
    example && example.partialCount > 1 ? ` ${subject}${parts} make ${quote(example.merged)}.` : "";

  const ending: [Phase, string][] = [
    [
      "shuffle",
      isKeyed
        ? "The shuffle brings together all that has the same key. It arrives in no fixed order."
        : "The partial results are sent to one place. They arrive in no fixed order.",
    ],
    [
      "merge",
      combines
        ? `The partial results${perKey} are merged into one.${sum}`
        : `The lists${perKey} are joined in the order they came, so the values' order can change.`,
    ],
    [
      "result",
      isTriggered(group)
        ? "Each pane merges what has come since the last one. A dashed value was kept from an earlier pane."
        : "Bundles work alone, then their parts are merged. Each run has other bundles, which is why the order changes. Press Play to watch.",
    ],
  ];
  return [
    {
      phase: "split",
      bundlesDone: 0,
      caption: `The input arrives in ${counted(bundleCount, "bundle")}. On a cluster, each could be on a different machine.`,
    },
    ...bundles.map(({ size }, index): Scene => {
      const work = combines
        ? `combines its ${counted(size, "element")} into one partial result${perKey}`
        : `lists the values of its ${counted(size, "element")}${isKeyed ? " by key" : ""}`;
      const caption = `Bundle ${index + 1} ${work}. It cannot see any other bundle.`;
      return { phase: "combine", bundlesDone: index + 1, caption };
    }),
    ...ending.map(([phase, caption]) => ({ phase, bundlesDone: bundles.length, caption })),
  ];
}

const PHASES: Phase[] = ["split", "combine", "shuffle", "merge", "result"];

export function hasReached({ phase }: Scene, wanted: Phase): boolean {
  return PHASES.indexOf(phase) >= PHASES.indexOf(wanted);
}
