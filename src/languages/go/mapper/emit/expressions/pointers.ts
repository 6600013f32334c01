import type { Node } from "web-tree-sitter";
import { value, type Value } from "../../types/scope";
import { excerpt } from "../../syntax";
import type { Translation } from "../translation";
import { spell } from "../../types/spelling";
import { isStruct, isUnknown, under, type Type } from "../../types/types";
import { typeArgumentsCode } from "../type-code";
import { noteChanged, noteWritten } from "./copying";

// A pointer to a struct is the object itself. Any other pointer is a `Pointer`.

export function addressOf(cx: Translation, target: Value, node: Node): Value {
  const { code, place, variable } = target;
  const type: Type = { kind: "pointer", element: target.type };
  if (isUnknown(target.type)) {
    return target;
  }
  if (!place?.target) {
    return cx.invalid(node, `${excerpt(node)} has no address`, "put it in a variable first");
  }
  noteAddressed(cx, target);
  if (isStruct(target.type)) {
    return value(code, type);
  }
  if (variable) {
    variable.facts.isAssigned = true;
    const next = code === "value" ? "next" : "value";
    return value(cx.helper("pointer", `() => ${code}`, `(${next}) => ${code} = ${next}`), type);
  }
  return value(place.pointer ?? cx.helper("pointerTo", ...place.holder!), type);
}

/** Records that something other than its own name may now read or change a stored value. */
export function noteAddressed(cx: Translation, { type, place }: Value): void {
  cx.facts.signatures.areChecked &&= !spell(type).includes("beam.");
  noteWritten(cx, { ...place, owners: [...place!.owners, type] });
  if (place!.root) {
    place!.root.facts.isAddressed = true;
  }
  if (place!.holder) {
    [...place!.owners, type].forEach((each) => cx.facts.pointedTypes.add(spell(each)));
  }
}

/** A pointer to a value that nothing else holds. */
export function pointerToNew(cx: Translation, code: string, element: Type): Value {
  const type: Type = { kind: "pointer", element };
  return value(
    isStruct(element)
      ? code
      : `${cx.use("newPointer")}${typeArgumentsCode(cx, [element])}(${code})`,
    type,
  );
}

export function dereferenced(pointer: Value): Value {
  const { element } = under(pointer.type) as Type & { kind: "pointer" };
  const code = isStruct(element) ? pointer.code : `${pointer.code}.value`;
  return value(code, element, { place: { target: code, pointer: pointer.code, owners: [] } });
}

/** Whether a struct must be overwritten field by field, so that pointers to it see the change. */
export function overwritesInPlace(cx: Translation, { type, place, variable }: Value): boolean {
  const isPointedAt = variable
    ? variable.facts.isAddressed
    : cx.facts.pointedTypes.has(spell(type));
  const overwrites =
    isStruct(type) && place?.target !== undefined && (isPointedAt || place.pointer !== undefined);
  if (overwrites) {
    noteChanged(cx, type);
  }
  return overwrites;
}
