import type { Problem } from "../model/problem";
import type { RunOutcome } from "../runtime/types";

const SHOWN_LINES = 8;
const SHOWN_CHARACTERS = 200;

/** ` Missing: "a". Extra: "b"`, to follow a sentence. */
export function describeDifference({
  missing,
  extra,
}: {
  missing: string[];
  extra: string[];
}): string {
  const parts = Object.entries({ Missing: missing, Extra: extra })
    .filter(([, lines]) => lines.length > 0)
    .map(([name, lines]) => {
      const shown = lines
        .slice(0, SHOWN_LINES)
        .map((line) => `"${line.slice(0, SHOWN_CHARACTERS)}"`);
      const more = lines.length > SHOWN_LINES ? ` and ${lines.length - SHOWN_LINES} more` : "";
      return ` ${name}: ${shown.join(", ")}${more}`;
    });
  return parts.join(".");
}

/** Why a run did not finish, to follow "The snippet". */
export function describeFailure({ status, problems: [problem] }: RunOutcome): Problem {
  if (status === "timed-out") {
    const hint = "look for an endless loop, mark it norun, or raise --time-limit";
    return { message: "timed out: it did not end within the time limit", hint };
  }
  const verb = status === "failed" ? "fails" : "does not run";
  return { ...problem, message: `${verb}: ${(problem?.message ?? status).replace(/\.$/, "")}` };
}
