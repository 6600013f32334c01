import { quote } from "../../../shared/mapper/emitter";
import type { Syntax } from "../syntax";
import { textOf } from "./strings";
import type { Translation } from "./translation";

export function numberLiteral(t: Translation, node: Syntax): string {
  const { text } = node;
  if (/j$/i.test(text)) {
    return t.refuse(node, "A complex number", "use a pair of floats");
  }
  if (!/^[\da-z.+-]+(_[\da-f][\da-z.+-]*)*$/i.test(text)) {
    return t.reject(node, `\`${text}\` is not a number`, "put underscores only between digits");
  }
  const digits = text.replaceAll("_", "");
  const value = Number(digits);
  if (node.is("float")) {
    return Number.isInteger(value) ? t.helper("float", String(value)) : String(value);
  }
  if (!Number.isSafeInteger(value)) {
    return t.helper("int", quote(String(BigInt(digits))));
  }
  return value === 0 ? "0" : text;
}

/** Translates each node in turn, and keeps the comments between them. */
function commented(t: Translation, nodes: Syntax[], translate: (node: Syntax) => string): string {
  return nodes.map((node) => t.comments.before(node) + translate(node)).join(",");
}

const ITERABLE_KINDS = ["str", "list", "tuple", "dict", "set", "iterable", "file"];

/** Translates what JavaScript itself will loop over. */
export function iterable(t: Translation, node: Syntax, code = t.expression(node)): string {
  const isSure = ITERABLE_KINDS.includes(t.program.typeOf(node).kind);
  return isSure ? code : t.checked("checks.iterable", code);
}

/** The items of a list, tuple or set, apart by commas. */
export function items(t: Translation, nodes: Syntax[]): string {
  return commented(t, nodes, (node) =>
    node.is("list_splat") ? `...${iterable(t, node.parts[0])}` : t.expression(node),
  );
}

export function tupleLiteral(t: Translation, nodes: Syntax[]): string {
  return t.helper("tuple", items(t, nodes));
}

/** An object literal. */
export function record(entries: [name: string, code: string][]): string {
  return `{ ${entries.map(([name, code]) => property(name, code)).join(", ")} }`;
}

function property(name: string, code: string): string {
  const key = /^[a-z_]\w*$/i.test(name) ? name : quote(name);
  return key === code ? key : `${key}: ${code}`;
}

/** JavaScript would reorder keys that are numbers, and gives `__proto__` a meaning of its own. */
function suitsRecord(key: string | undefined): boolean {
  return key !== undefined && !/^(\d+|__proto__)$/.test(key);
}

export function dictLiteral(t: Translation, node: Syntax): string {
  const runs: Syntax[][] = [];
  for (const entry of node.parts) {
    if (entry.is("pair") && runs.at(-1)?.[0].is("pair")) {
      runs.at(-1)!.push(entry);
    } else {
      runs.push([entry]);
    }
  }
  const sources = runs.map((run) =>
    run[0].is("pair") ? entries(t, run) : t.expression(run[0].parts[0]),
  );
  return t.helper("dict", ...sources);
}

function entries(t: Translation, pairs: Syntax[]): string {
  const keys = pairs.map((pair) => textOf(pair.get("key")));
  if (keys.every(suitsRecord) && new Set(keys).size === keys.length) {
    const entry = (pair: Syntax): string =>
      property(textOf(pair.get("key"))!, t.expression(pair.get("value")));
    return `{${commented(t, pairs, entry)}}`;
  }
  return `[${commented(t, pairs, (pair) => `[${items(t, pair.parts)}]`)}]`;
}
