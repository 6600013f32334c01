import leven from "leven";

/** The candidate that a name was most likely meant to be, if any is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = simplified(name);
  let best: string | undefined;
  let least = Math.min(3, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    const apart = candidate === name ? Infinity : distance(wanted, simplified(candidate));
    if (apart < least) {
      [best, least] = [candidate, apart];
    }
  }
  return best;
}

/** A hint that offers the nearest name, or else `otherwise`. */
export function didYouMean(name: string, candidates: Iterable<string>, otherwise: string): string {
  const found = nearest(name, candidates);
  return found === undefined ? otherwise : `did you mean \`${found}\`?`;
}

/** Case and underscores are what people carry over from other languages. */
function simplified(name: string): string {
  return name.toLowerCase().replaceAll("_", "");
}

/** Two neighbours that changed places are one slip, not two. */
function distance(left: string, right: string): number {
  const first = left.split("").findIndex((letter, index) => letter !== right[index]);
  const swapped = left.slice(0, first) + left[first + 1] + left[first] + left.slice(first + 2);
  return first >= 0 && swapped === right ? 1 : leven(left, right);
}
