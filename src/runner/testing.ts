import type { Problem } from "../model";
import type { RunEvent } from "../model/events";
import { startSession, type Session, type SessionOptions } from "./session";

export type TestOptions = Partial<Omit<SessionOptions, "emit">>;

export interface TestRun {
  /** What it printed, in order. */
  lines: string[];
  warnings: Problem[];
  /** What it threw, if it did. */
  problem?: Problem;
  files: Record<string, string>;
  events: RunEvent[];
}

/** Runs a function as a program, in this thread and without a compiler: for tests and tools. */
export function runProgram(
  program: (session: Session) => void,
  options: TestOptions = {},
): TestRun {
  const { session, result } = begin(options);
  try {
    program(session);
    session.finish();
    return result();
  } catch (error) {
    return result(session.describe(error));
  }
}

export async function runAsyncProgram(
  program: (session: Session) => unknown,
  options: TestOptions = {},
): Promise<TestRun> {
  const { session, result } = begin(options);
  try {
    await program(session);
    session.finish();
    return result();
  } catch (error) {
    return result(session.describe(error));
  }
}

function begin(options: TestOptions): { session: Session; result(problem?: Problem): TestRun } {
  const events: RunEvent[] = [];
  const session = startSession({
    seed: 1,
    locate: () => undefined,
    ...options,
    emit: (event) => events.push(event),
  });
  const result = (problem?: Problem): TestRun => ({
    lines: events.flatMap((event) => (event.type === "output" ? event.text.split("\n") : [])),
    warnings: events.flatMap((event) => (event.type === "warning" ? [event.problem] : [])),
    problem,
    files: Object.fromEntries(
      events.flatMap((event) => (event.type === "file" ? [[event.path, event.text]] : [])),
    ),
    events,
  });
  return { session, result };
}
