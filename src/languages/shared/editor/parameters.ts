import type { Span } from "./types";

/** Where each parameter stands in the signature of `name`, in any of the languages. */
export function parametersIn(signature: string, name: string): Span[] {
  const opening = new RegExp(
    String.raw`(?<![\w$])${name.replaceAll("$", "\\$")}(\[.*?\]|<.*?>)?\(`,
  ).exec(signature);
  if (!opening) {
    return [];
  }
  const parameters: Span[] = [];
  let start = opening.index + opening[0].length;
  let depth = 0;
  const marks = /"[^"]*"|'[^']*'|->|<-|[()[\]{}<>,]/g;
  marks.lastIndex = start;
  for (const { 0: mark, index: end } of signature.matchAll(marks)) {
    if (depth === 0 && (mark === "," || mark === ")")) {
      parameters.push({ start, end });
      start = end + ", ".length;
      if (mark === ")") break;
    } else if (/^[([{<]$/.test(mark)) {
      depth++;
    } else if (/^[)\]}>]$/.test(mark)) {
      depth--;
    }
  }
  // A bare `*` or `/` only divides the others.
  return parameters.filter((each) => /\w/.test(signature.slice(each.start, each.end)));
}

/** Which parameter an argument goes to: the one that it names, or else the one at its place. */
export function parameterFor(parameters: string[], place: number, keyword?: string): number {
  if (keyword !== undefined) {
    const named = parameters.findIndex((text) => /^\w+/.exec(text)?.[0] === keyword);
    return named >= 0 ? named : parameters.findIndex((text) => text.startsWith("**"));
  }
  const rest = parameters.findIndex((text) =>
    /^\*\w|\w\.\.\. |[>\]]\.\.\. | \.\.\.[\w*[]/.test(text),
  );
  if (rest >= 0 && rest < place) {
    return rest;
  }
  return place < parameters.length ? place : -1;
}
