import type { FinishedRun } from "../runtime/run-to-end";

const SHARD = /-\d+-of-\d+/;

/** A run's result: what it printed, and each line that it wrote, whichever shard that went to. */
export function resultLines({ lines, events, outcome }: FinishedRun): string[] {
  const written = events.flatMap((event) => {
    if (event.type !== "file") {
      return [];
    }
    const name = event.path.replace(SHARD, "");
    return event.text.split("\n").flatMap((line) => (line === "" ? [] : `${name}: ${line}`));
  });
  const omitted = outcome.omittedLines > 0 ? [`(${outcome.omittedLines} more lines)`] : [];
  return [...lines, ...written, ...omitted];
}
