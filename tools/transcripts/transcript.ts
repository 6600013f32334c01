import { z } from "zod";
import * as model from "../../src/model";
import { PLAIN_DIALECT } from "../../src/runner/plain-dialect";
import { runProgram } from "../../src/runner/testing";
import { parseTrigger, parseWindowFn } from "./expressions";

// Beam's trigger transcripts count in seconds, and each element is its own timestamp.

const ExpectedPane = z.object({
  /** The first and the last second in the window. */
  window: z.tuple([z.number(), z.number()]).optional(),
  values: z.array(z.number()).optional(),
  timestamp: z.number().optional(),
  index: z.number().optional(),
  nonspeculative_index: z.number().optional(),
  early: z.boolean().optional(),
  late: z.boolean().optional(),
  final: z.boolean().optional(),
});

const Line = z.object({
  input: z.array(z.number()).optional(),
  watermark: z.number().optional(),
  expect: z.array(ExpectedPane).optional(),
});

export const Transcript = z.object({
  name: z.string(),
  /** Set on a transcript that is wrong on purpose: how its failure must begin. */
  error: z.string().optional(),
  window_fn: z.string().default("GlobalWindows"),
  trigger_fn: z.string().default("Default"),
  accumulation_mode: z.string().default("accumulating"),
  timestamp_combiner: z.string().default("OUTPUT_AT_EOW"),
  allowed_lateness: z.number().default(0),
  transcript: z.array(Line),
});

export type Transcript = z.infer<typeof Transcript>;
type Pane = z.infer<typeof ExpectedPane>;
type Line = z.infer<typeof Line>;

const SECOND = 1000;

const OUTPUT_TIMES: Record<string, model.Windowing["outputTime"]> = {
  OUTPUT_AT_EOW: "endOfWindow",
  OUTPUT_AT_EARLIEST: "earliest",
  OUTPUT_AT_LATEST: "latest",
};

/** Plays a transcript on the runner. Returns how they disagree, or undefined if they agree. */
export function findDisagreement(transcript: Transcript): string | undefined {
  const panesByEvent = play(transcript);
  let event = 0;
  let unclaimed: Pane[] = [];
  for (const line of transcript.transcript) {
    if (isEvent(line)) {
      if (unclaimed.length > 0) {
        break;
      }
      unclaimed = panesByEvent[event++];
    }
    for (const expected of line.expect ?? []) {
      const index = unclaimed.findIndex((pane) => matches(pane, expected));
      if (index === -1) {
        return `Unmatched output ${JSON.stringify(expected)} in ${JSON.stringify(unclaimed)}`;
      }
      unclaimed.splice(index, 1);
    }
  }
  return unclaimed.length > 0 ? `Unexpected output ${JSON.stringify(unclaimed)}` : undefined;
}

/** The panes that each event of the transcript brings. */
function play(transcript: Transcript): Pane[][] {
  const events = transcript.transcript.filter(isEvent).map(toStreamEvent);
  const panesByEvent: Pane[][] = [[]];
  const { problem } = runProgram(() => {
    const graph = new model.Graph(PLAIN_DIALECT);
    graph.allowsUnsafeTriggers = true;
    const windowed = model.windowInto(model.testStream(graph, events), windowingOf(transcript));
    const grouped = model.combineGlobally(windowed, model.listing<number>(), { hasDefault: false });
    model.forEach(model.reify(grouped), (pane) => panesByEvent.at(-1)!.push(describePane(pane)));

    // A second stream, played after the first in each tick, marks where one event's panes end.
    const marks = events.map(() => toStreamEvent({ input: [0] }));
    model.forEach(model.testStream(graph, marks), () => panesByEvent.push([]));
    graph.run();
  });
  if (problem) {
    throw new Error(`${transcript.name}: ${problem.message}`);
  }
  return panesByEvent;
}

function windowingOf(transcript: Transcript): Partial<model.Windowing> {
  return {
    windowFn: parseWindowFn(transcript.window_fn),
    trigger: parseTrigger(transcript.trigger_fn),
    accumulating: transcript.accumulation_mode.toLowerCase() === "accumulating",
    allowedLateness: transcript.allowed_lateness * SECOND,
    outputTime: OUTPUT_TIMES[transcript.timestamp_combiner],
  };
}

function isEvent(line: Line): boolean {
  return line.input !== undefined || line.watermark !== undefined;
}

function toStreamEvent({ input, watermark = 0 }: Line): model.StreamEvent<number> {
  return input
    ? { kind: "elements", elements: input.map((value) => ({ value, timestamp: value * SECOND })) }
    : { kind: "watermark", to: watermark * SECOND };
}

function describePane({ value, timestamp, window, pane }: model.Stamped<number[]>): Pane {
  return {
    window: [window.start / SECOND, Math.floor(window.maxTimestamp / SECOND)],
    values: value.toSorted((left, right) => left - right),
    timestamp: Math.floor(timestamp / SECOND),
    index: pane.index,
    nonspeculative_index: pane.nonSpeculativeIndex,
    early: pane.timing === "EARLY",
    late: pane.timing === "LATE",
    final: pane.isLast,
  };
}

function matches(pane: Pane, expected: Pane): boolean {
  return Object.entries(expected).every(([name, value]) =>
    model.valuesEqual(pane[name as keyof Pane], value),
  );
}
