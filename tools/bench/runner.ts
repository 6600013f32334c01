import { timeRatio, type Figure } from "./figure";
import { measure, medians, type Timing } from "./measure";
import { measureOnNpmRunner } from "./npm-runner";
import {
  APACHE_BEAM,
  FLAVOURS,
  globalCountProgram,
  PLAIN_LOOP,
  sessionsProgram,
  wordsProgram,
  WORKLOADS,
  type Workload,
} from "./workloads";

const MILLION = 1_000_000;
const ROUNDS = 15;
const ROUNDS_WHEN_LARGE = 3;
const SMALL_HEAP_MEGABYTES = 24;

export async function* runnerFigures(): AsyncGenerator<Figure> {
  for (const workload of WORKLOADS) yield* sideBySide(workload);
  for (const workload of WORKLOADS) {
    yield await growth(workload, MILLION, (words) => wordsProgram(APACHE_BEAM, workload, words));
  }
  yield await growth("sessions over 10,000 keys", MILLION / 10, sessionsProgram);
  yield await countInSmallHeap();
}

async function* sideBySide(workload: Workload): AsyncGenerator<Figure> {
  const contenders = [PLAIN_LOOP, ...Object.values(FLAVOURS)];
  const programs = contenders.map((contender) => wordsProgram(contender, workload, MILLION));
  const [loop, ...ours] = await medians(programs, ROUNDS);
  const real = measureOnNpmRunner(wordsProgram(APACHE_BEAM, workload, MILLION));
  assertSameResults(workload, [loop, real, ...ours]);

  for (const [index, flavour] of Object.keys(FLAVOURS).entries()) {
    const name = `${workload}: ${flavour} / plain loop`;
    yield { ...timeRatio(name, ours[index].milliseconds, loop.milliseconds), goal: { atMost: 2 } };
  }
  const slowest = Math.max(...ours.map(({ milliseconds }) => milliseconds));
  yield {
    ...timeRatio(`${workload}: npm runner / our slowest flavour`, real.milliseconds, slowest),
    goal: { atLeast: 15 },
  };
  yield {
    name: `${workload}: largest trace`,
    value: Math.max(...ours.map(({ traceBytes }) => traceBytes)) / MILLION,
    unit: " MB",
    goal: { atMost: 5 },
  };
}

function assertSameResults(workload: Workload, timings: Timing[]): void {
  const checksums = new Set(timings.map(({ checksum }) => checksum));
  if (checksums.size > 1) {
    throw new Error(`The contenders disagree on ${workload}: ${[...checksums].join(", ")}`);
  }
}

async function growth(
  name: string,
  size: number,
  program: (size: number) => string,
): Promise<Figure> {
  const [small, large] = await medians([program(size), program(size * 10)], ROUNDS_WHEN_LARGE);
  return {
    ...timeRatio(`${name}: ten times the input`, large.milliseconds, small.milliseconds),
    goal: { atMost: 12 },
  };
}

/** The elements together would need hundreds of megabytes, so holding them ends the run. */
async function countInSmallHeap(): Promise<Figure> {
  const elements = 10 * MILLION;
  const { checksum } = await measure(globalCountProgram(elements), {
    memoryMegabytes: SMALL_HEAP_MEGABYTES,
  });
  return {
    name: `elements counted within a ${SMALL_HEAP_MEGABYTES} MB heap`,
    value: checksum / MILLION,
    unit: "M",
    goal: { atLeast: elements / MILLION },
  };
}
