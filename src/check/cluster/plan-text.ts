import { MOST_WORKERS, ORDERS, SPLITS, type ClusterPlan } from "../../model/cluster";
import { LAPTOP } from "./plans";

export const PLAN_EXAMPLE = "workers=3,split=uneven,order=shuffled,seed=7,crashes";

const SEEDS = 2 ** 32;

/** A plan as the command line takes it. What is as on the laptop is left out. */
export function formatPlan(plan: ClusterPlan): string {
  const { workers, keep } = plan;
  const settings = (["split", "order", "seed", "chance"] as const)
    .filter((name) => plan[name] !== LAPTOP[name])
    .map((name) => `${name}=${plan[name]}`);
  const switches = (["unfused", "crashes"] as const).filter((name) => plan[name]);
  const kept = keep ? [`keep=${keep.source}:${keep.indexes.join("+")}`] : [];
  return [`workers=${workers}`, ...settings, ...switches, ...kept].join(",");
}

/** Gives the plan, or a sentence on what is wrong with the text. */
export function parsePlan(text: string): ClusterPlan | string {
  const plan = { ...LAPTOP };
  for (const part of text.split(",")) {
    const setting = parseSetting(part.trim());
    if (typeof setting === "string") {
      return setting;
    }
    Object.assign(plan, setting);
  }
  return plan;
}

function parseSetting(part: string): Partial<ClusterPlan> | string {
  const [, name, value] = /^([^=]*)(?:=(.*))?$/s.exec(part)!;
  const upTo = (most: number): Partial<ClusterPlan> | string =>
    /^\d+$/.test(value) && Number(value) <= most
      ? { [name]: Number(value) }
      : `Give ${name} a whole number from 0 to ${most}.`;
  const oneOf = (choices: readonly string[]): Partial<ClusterPlan> | string =>
    choices.includes(value) ? { [name]: value } : `Give ${name} one of ${choices.join(", ")}.`;

  switch (name) {
    case "workers":
      return upTo(MOST_WORKERS);
    case "seed":
    case "chance":
      return upTo(SEEDS - 1);
    case "split":
      return oneOf(SPLITS);
    case "order":
      return oneOf(ORDERS);
    case "unfused":
    case "crashes":
      return value === undefined ? { [name]: true } : `Write ${name} alone, or leave it out.`;
    case "keep": {
      const [, source, indexes] = /^(\d{1,9}):(\d{1,9}(?:\+\d{1,9})*)$/.exec(value) ?? [];
      return source
        ? { keep: { source: Number(source), indexes: indexes.split("+").map(Number) } }
        : "Give keep a source and its elements, counted from 0, as in keep=0:1+4.";
    }
    default:
      return `A plan has no setting "${name}". Write one like ${PLAN_EXAMPLE}.`;
  }
}

const SPLIT_WORDS: Record<ClusterPlan["split"], string> = {
  whole: "one bundle",
  singles: "the smallest bundles",
  lopsided: "two unequal bundles",
  uneven: "several bundles",
};

const ORDER_WORDS: Record<ClusterPlan["order"], string[]> = {
  given: [],
  rising: ["sorted"],
  falling: ["sorted backwards"],
  shuffled: ["shuffled"],
};

/** Such as "On 3 workers, with several bundles, shuffled, and retries". */
export function describePlan({ workers, split, order, crashes }: ClusterPlan): string {
  if (workers === MOST_WORKERS && split === "singles") {
    return "With a worker for each bundle";
  }
  const place = ["In one process", "On one worker"][workers] ?? `On ${workers} workers`;
  const retries = crashes && workers > 0 ? ["and retries"] : [];
  return [place, `with ${SPLIT_WORDS[split]}`, ...ORDER_WORDS[order], ...retries].join(", ");
}
