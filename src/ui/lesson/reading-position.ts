/** A block of the text, by its words and its distance from the top. */
export interface Landmark {
  text: string;
  top: number;
}

/**
 * Where a place in one version of a text is in another: as far between the same two blocks that
 * both versions have. Each list is in order, and ends with a landmark for the text's end.
 */
export function carryPosition(top: number, before: Landmark[], after: Landmark[]): number {
  const [old, current] = [before, after].map(uniqueTops);
  let above = { from: 0, to: 0 };
  for (const [text, from] of old) {
    const to = current.get(text);
    if (to === undefined || to < above.to) continue;
    if (from > top) {
      return above.to + ((top - above.from) / (from - above.from)) * (to - above.to);
    }
    above = { from, to };
  }
  return above.to;
}

/** A sentence that a text repeats would not say which place is meant. */
function uniqueTops(landmarks: Landmark[]): Map<string, number> {
  const tops = new Map<string, number>();
  const seen = new Set<string>();
  for (const { text, top } of landmarks) {
    if (seen.has(text)) tops.delete(text);
    else tops.set(text, top);
    seen.add(text);
  }
  return tops;
}
