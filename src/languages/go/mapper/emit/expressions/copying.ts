import { quote } from "../../../../shared/mapper/emitter";
import type { Place, Value } from "../../types/scope";
import type { Translation } from "../translation";
import { spell, spellForRun } from "../../types/spelling";
import { under, type Type } from "../../types/types";

// Go copies a struct or an array wherever it is assigned or passed. An object can be shared
// instead, as long as the program never changes one of its type in place.

export function needsCopies(cx: Translation, type: Type): boolean {
  return /^(struct|array)$/.test(under(type).kind) && cx.facts.changedTypes.has(keyOf(type));
}

export function copied(cx: Translation, { code, type, isFresh }: Value): string {
  return isFresh || !needsCopies(cx, type) ? code : cloned(cx, code, type);
}

export function cloned(cx: Translation, code: string, type: Type): string {
  const shape = under(type);
  return shape.kind === "array"
    ? cx.helper("clone", code, quote(spellForRun(shape)))
    : cx.helper("clone", code);
}

/** A slice's items, for another slice to take in. */
export function copiedItems(cx: Translation, code: string, element: Type): string {
  return needsCopies(cx, element) ? `${code}.map((item) => ${cloned(cx, "item", element)})` : code;
}

export function noteChanged(cx: Translation, type: Type): void {
  cx.facts.changedTypes.add(keyOf(type));
}

/** Records that what is stored in a place may change, and with it all that the place is a part of. */
export function noteWritten(cx: Translation, { owners, root }: Place): void {
  owners.forEach((type) => noteChanged(cx, type));
  if (root && owners.length > 0) {
    root.facts.isChangedInPlace = true;
  }
}

/** By the underlying type, since a conversion may hand an object from one type to another. */
function keyOf(type: Type): string {
  return spell(under(type));
}
