import type { ClusterTrace, TryTrace } from "../../../../model/trace";
import { counted } from "../../../widgets/wording";
import { shortened } from "../../wording";

export interface BundleTry extends TryTrace {
  /** Counted from 1 in its stage. A retry has the number of the try that failed. */
  number: number;
  /** The try that this one repeats. */
  failedTry?: TryTrace;
}

export interface Lane {
  worker: number;
  tries: BundleTry[];
  /** What it had to get through, tries that failed aside. */
  load: number;
}

/** Steps that are fused, with the bundles that went through them. */
export interface WorkStage {
  id: number;
  steps: number[];
  lanes: Lane[];
  /** A key with so many values that the stage waits for the worker that has it. */
  hotKey?: { key: string; size: number; total: number; worker: number };
}

/** Up to this many, a worker with nothing to do is shown too. */
const FEW_WORKERS = 4;
const LEAST_HOT_VALUES = 4;

export function stagesOf({ workers, tries }: ClusterTrace): WorkStage[] {
  return [...new Set(tries.map(({ stage }) => stage))].map((id) => {
    const own = numbered(tries.filter(({ stage }) => stage === id));
    const idle = workers <= FEW_WORKERS ? Array.from({ length: workers }, (_, at) => at) : [];
    const lanes = [...new Set([...idle, ...own.map(({ worker }) => worker)])]
      .sort((left, right) => left - right)
      .map((worker) => {
        const tries = own.filter((each) => each.worker === worker);
        return { worker, tries, load: loadOf(tries) };
      });
    const steps = [...new Set([id, ...own.flatMap(({ steps }) => steps)])];
    return { id, steps, lanes, hotKey: workers > 1 ? hotKeyOf(own) : undefined };
  });
}

function numbered(tries: TryTrace[]): BundleTry[] {
  let number = 0;
  return tries.map((each, index) => {
    const failedTry = tries[index - 1]?.failed ? tries[index - 1] : undefined;
    return { ...each, number: failedTry ? number : ++number, failedTry };
  });
}

function loadOf(tries: TryTrace[]): number {
  return tries.reduce((sum, { failed, load }) => (failed ? sum : sum + load), 0);
}

/** One key is hot if it has more values than all the others together. */
function hotKeyOf(tries: TryTrace[]): WorkStage["hotKey"] {
  const total = loadOf(tries);
  const holder = tries.find(
    ({ failed, largestKey }) => !failed && 2 * (largestKey?.size ?? 0) > total,
  );
  const key = holder?.largestKey;
  return key && key.size >= LEAST_HOT_VALUES ? { ...key, total, worker: holder.worker } : undefined;
}

/** What is worth saying about a stage, a sentence or two each. */
export function remarksOn({ lanes, hotKey }: WorkStage): string[] {
  const retries = lanes.flatMap(({ tries }) => tries).filter(({ failedTry }) => failedTry);
  const told = retries.find(({ printedCount }) => printedCount > 0) ?? retries.at(0);
  return [
    ...(hotKey ? [aboutHotKey(hotKey)] : []),
    ...(told ? [aboutRetry(told, retries.length)] : []),
  ];
}

function aboutHotKey({ key, size, total, worker }: NonNullable<WorkStage["hotKey"]>): string {
  const share = `${size.toLocaleString("en")} of the ${counted(total, "value")}`;
  return `The key ${shortened(key, 40)} is hot: it has ${share}. A key cannot be split, so the stage waits for worker ${worker + 1}. A combine would shrink it before the shuffle.`;
}

function aboutRetry({ number, worker, failedTry }: BundleTry, retries: number): string {
  const { worker: first, printedCount } = failedTry!;
  const place = worker === first ? "there" : `on worker ${worker + 1}`;
  const effect =
    printedCount > 0
      ? "Its outputs were dropped, but what it had printed could not be taken back."
      : "Its outputs were dropped, so they count once.";
  const others = retries > 1 ? ` So it went for ${counted(retries - 1, "other bundle")}.` : "";
  return `Bundle ${number} failed on worker ${first + 1}, and was tried again ${place}. ${effect}${others}`;
}
