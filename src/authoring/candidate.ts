import type { Problems, Severity } from "../course/problems";
import type { Program } from "../course/types";
import { openingOf } from "../course/walk";
import type { Position } from "../model/problem";
import { LANGUAGES, type Sdk } from "../languages";
import { compareLines } from "../check";
import { runToEnd, type FinishedRun } from "../runtime/run-to-end";
import type { RunOutcome, RunRequest, Runtime } from "../runtime/types";
import { describeDifference } from "./difference";
import { variantsOf, type Variant } from "./trials";

/** Where one lesson's code is run, and its faults are noted. */
export interface Examination {
  runtime: Runtime;
  conditions: Pick<RunRequest, "files" | "args" | "timeLimitMilliseconds">;
  signal?: AbortSignal;
  problems: Problems;
  /** The lesson's file. */
  path: string;
}

export type VariantRun = FinishedRun & { variant: Variant };

/** A snippet, starter or solution under examination. */
export class Candidate {
  readonly variants: Variant[];

  constructor(
    private readonly role: "snippet" | "starter" | "solution",
    readonly program: Program,
    sdks: Sdk[],
    private readonly examination: Examination,
  ) {
    this.variants = variantsOf(program, sdks);
  }

  /** Stops at the first run that does not finish, so an endless loop is waited for only once. */
  async run(seeds: number[]): Promise<VariantRun[]> {
    const { runtime, conditions, signal } = this.examination;
    const runs: VariantRun[] = [];
    for (const variant of this.variants) {
      for (const seed of seeds) {
        const run = await runToEnd(runtime, { ...conditions, ...variant.request, seed }, signal);
        runs.push({ ...run, variant });
        if (run.outcome.status !== "finished") return runs;
      }
    }
    return runs;
  }

  /** Whether a run printed the program's Output, if it has one. If not, that is reported. */
  givesOutput({ lines, variant }: VariantRun): boolean {
    const { output } = this.program;
    if (!output) return true;
    const difference = compareLines(output.text.split("\n"), lines, output.compare);
    if (difference.matches) return true;

    const code = `the ${LANGUAGES[variant.request.language].name} on line ${variant.line}`;
    const message = `The Output is not what ${code} prints.${describeDifference(difference)}`;
    this.#report("error", { line: output.line, column: 1 }, message, "mend the one that is wrong");
    return false;
  }

  /** `what` goes on from "The Python starter". */
  report(severity: Severity, variant: Variant, what: string, hint?: string): void {
    this.#report(severity, openingOf(variant), `${this.#name(variant)} ${what}`, hint);
  }

  reportFailure(severity: Severity, variant: Variant, { status, problems }: RunOutcome): void {
    if (status === "timed-out") {
      const hint = "look for an endless loop, mark it norun, or raise --time-limit";
      return this.report(severity, variant, "timed out: it did not end in time", hint);
    }
    const [{ message, hint, position } = { message: status }] = problems;
    const verb = status === "failed" ? "fails" : "does not run";
    const place = position
      ? { ...position, line: variant.line + position.line - 1 }
      : openingOf(variant);
    this.#report(severity, place, `${this.#name(variant)} ${verb}: ${message}`, hint);
  }

  #name({ request: { language, snippet } }: Variant): string {
    const name = `The ${LANGUAGES[language].name} ${this.role}`;
    // It ran well in the flavour before, so the reader's SDK is what makes the difference.
    const isLaterFlavour = snippet && snippet !== this.variants[0].request.snippet;
    return isLaterFlavour ? `${name}, as ${LANGUAGES[snippet].name} readers run it,` : name;
  }

  #report(severity: Severity, place: Position, message: string, hint?: string): void {
    const { problems, path } = this.examination;
    problems.in(this.program.sourceFile ?? path)[severity](place, message.replace(/\.$/, ""), hint);
  }
}
