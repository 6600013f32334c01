import { createNodeRuntime, type NodeRuntimeOptions } from "../../src/runtime/node";
import { runToEnd } from "../../src/runtime/run-to-end";

export interface Timing {
  milliseconds: number;
  checksum: number;
}

export type Measurement = Timing & { traceBytes: number };

const TIME_LIMIT = 300_000;

/** Runs a timed program as the page does: compiled, in a fresh worker, with all checks and recording. */
export async function measure(source: string, options?: NodeRuntimeOptions): Promise<Measurement> {
  const { outcome, lines, events } = await runToEnd(createNodeRuntime(options), {
    source,
    language: "typescript",
    seed: Math.floor(Math.random() * 2 ** 31),
    timeLimitMilliseconds: TIME_LIMIT,
  });
  if (outcome.status !== "finished") {
    throw new Error(`The program ended as ${outcome.status}: ${JSON.stringify(outcome.problems)}`);
  }
  const recorded = events.filter(({ type }) => type !== "output");
  return { ...parseTiming(lines), traceBytes: Buffer.byteLength(JSON.stringify(recorded)) };
}

export function parseTiming(lines: string[]): Timing {
  const parts = lines
    .filter((line) => line.startsWith('{"'))
    .map((line) => JSON.parse(line) as Partial<Timing>);
  const total = (field: keyof Timing): number =>
    parts.reduce((sum, part) => sum + (part[field] ?? 0), 0);
  return { milliseconds: total("milliseconds"), checksum: total("checksum") };
}

export function median(values: number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

/** Runs the programs in turn, several times over, so that all meet the same machine. */
export async function medians(sources: string[], rounds: number): Promise<Measurement[]> {
  const runs = sources.map((): Measurement[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, source] of sources.entries()) {
      runs[index].push(await measure(source));
    }
  }
  return runs.map((each) => ({
    ...each[0],
    milliseconds: median(each.map(({ milliseconds }) => milliseconds)),
  }));
}
