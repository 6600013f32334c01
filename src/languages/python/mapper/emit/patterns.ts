import { PATTERNS, STARRED, type Syntax } from "../syntax";
import { itemOf, type Type } from "../types/types";
import { access } from "./attributes";
import { name } from "./names";
import type { Translation } from "./translation";

// Targets such as `key, (first, *rest)`. JavaScript's destructuring ignores a wrong number of
// items, so values go through `unpack` unless their shape is known.

/** The names, attributes and items that a target assigns, in order. */
export function leavesOf(target: Syntax): Syntax[] {
  return target.is(...PATTERNS, ...STARRED) ? target.parts.flatMap(leavesOf) : [target];
}

/** A target as TypeScript writes it. `standIns` name the leaves that it cannot assign itself. */
export function patternCode(
  t: Translation,
  target: Syntax,
  standIns?: Map<Syntax, string>,
): string {
  const leaves = leavesOf(target);
  const write = (node: Syntax): string => {
    if (node.is(...PATTERNS)) {
      return `[${node.parts.map(write).join(", ")}]`;
    }
    if (node.is(...STARRED)) {
      return write(node.parts[0]);
    }
    if (node.is("identifier")) {
      return leaves.findLast(({ text }) => text === node.text) === node ? name(t, node) : "";
    }
    if (node.is("attribute")) {
      return access(t, node, true);
    }
    return standIns?.get(node) ?? t.refuse(node, "Assigning to this", "assign to a name first");
  };
  return write(target);
}

/** A value made ready for its target to take apart. */
export function unpacked(t: Translation, target: Syntax, code: string, type: Type): string {
  return fits(target, type) ? code : t.helper("unpack", code, shapeOf(target));
}

/** The items of a loop, each made ready for the loop's target. */
export function loopSource(t: Translation, target: Syntax, items: Syntax, code?: string): string {
  const source = code ?? t.expression(items);
  return fits(target, itemOf(t.program.typeOf(items)))
    ? source
    : t.helper("unpackEach", source, shapeOf(target));
}

export function fits(target: Syntax, { parts }: Type): boolean {
  if (!target.is(...PATTERNS)) {
    return !target.is(...STARRED);
  }
  return (
    parts?.length === target.parts.length &&
    target.parts.every((part, index) => fits(part, parts[index]))
  );
}

/** The number of targets, or for a nested or starred pattern a list of its parts' shapes. */
function shapeOf(pattern: Syntax): string {
  const parts = pattern.parts.map((part) => {
    if (part.is(...PATTERNS)) {
      return shapeOf(part);
    }
    return part.is(...STARRED) ? '"*"' : '"_"';
  });
  return parts.every((part) => part === '"_"') ? String(parts.length) : `[${parts.join(", ")}]`;
}
