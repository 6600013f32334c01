import type { Syntax } from "../syntax";
import { tupleLiteral } from "./literals";
import type { Translation } from "./translation";

export function subscript(t: Translation, node: Syntax): string {
  const [container, index] = node.parts;
  const code = t.expression(container);
  if (index.is("slice") && !node.tokens.includes(",")) {
    return t.helper("slice", code, ...sliceBounds(t, index));
  }
  const isPart = index.is("integer") && t.program.typeOf(container).parts?.[Number(index.text)];
  const key = subscriptKey(t, node);
  return isPart && !node.tokens.includes(",") ? `${code}[${key}]` : t.helper("at", code, key);
}

/** What stands between the brackets of `container[key]`. */
export function subscriptKey(t: Translation, node: Syntax): string {
  const keys = node.all("subscript");
  return node.tokens.includes(",") ? tupleLiteral(t, keys) : t.expression(keys[0]);
}

export function sliceBounds(t: Translation, slice: Syntax): string[] {
  const bounds = ["null"];
  let [place, from] = [0, slice.start];
  for (const part of slice.parts) {
    const between = slice.text.slice(from - slice.start, part.start - slice.start);
    place += between.split(":").length - 1;
    bounds[place] = t.expression(part);
    from = part.end;
  }
  return Array.from(bounds, (bound) => bound ?? "null");
}
