import type { Entry, Row } from "../../model/observation";
import type { Clues } from "./clues";
import { rowsOf, type Input } from "./input";

const SECOND = 1000;
const COUNTS = [1, 2, 3, 4, 6];

/** Other scripts for a stream: elements at the edges of a window, and of its allowed lateness. */
export function scriptsFor({ entries }: Input, { windows }: Clues): Entry[][] {
  const given = rowsOf(entries);
  if (given.length === 0) return [];
  const thinned = [0, 1, 2].map((skipped) =>
    entries.filter((entry) => !("like" in entry) || entry.like % 3 !== skipped),
  );
  const doubled = entries.flatMap((entry): Entry[] => ("like" in entry ? [entry, entry] : [entry]));
  const rearranged = [[], ...thinned, doubled];
  if (!windows || windows.end <= SECOND || given[0].cells.length === 0) return rearranged;

  const { end, lateness } = windows;
  const at = (time: number, index: number): Row => {
    const { like, cells } = given[index % given.length];
    return { like, cells: [...cells.slice(0, -1), time] };
  };
  const lateBy = (delay: number): Entry[] => [at(0, 0), { watermark: end + delay }, at(SECOND, 1)];
  const onTime = [
    ...COUNTS.map((count) => Array.from({ length: count }, (_, index) => at(index, index))),
    [at(0, 0), at(end - SECOND, 1), at(end, 2)],
    [at(0, 0), { watermark: end - SECOND }, at(SECOND, 1)],
    [at(0, 0), at(end, 1), { watermark: end }, at(end + SECOND, 2), at(end + SECOND, 3)],
  ];
  const late = [
    lateBy(0),
    lateBy(Math.max(0, lateness - SECOND)),
    lateBy(lateness),
    [...lateBy(0), at(SECOND, 2)],
  ];
  // A task with no late data has not said what becomes of any.
  return [...rearranged, ...onTime, ...(lateness > 0 || hasLateData(entries) ? late : [])];
}

function hasLateData(entries: Entry[]): boolean {
  let watermark = -Infinity;
  return entries.some((entry) => {
    if ("watermark" in entry) watermark = entry.watermark;
    return "like" in entry && Number(entry.cells.at(-1)) < watermark;
  });
}
