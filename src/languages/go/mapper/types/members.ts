import { isExported } from "../syntax";
import { identical, spell } from "./spelling";
import { under, type Field, type Method, type Type } from "./types";

/** A field or method, and the embedded fields that lead to it. */
export interface Member {
  path: Field[];
  field?: Field;
  method?: Method;
}

export function pointee(type: Type): Type {
  return type.kind === "pointer" ? type.element : type;
}

/** Every member that a selector can name. A shallower one hides a deeper one. */
export function membersOf(type: Type): Map<string, Member> {
  const members = new Map<string, Member>();
  const seen = new Set<Type>();
  const pending: [Type, Field[]][] = [[pointee(type), []]];
  for (const [owner, path] of pending) {
    if (seen.has(owner)) {
      continue;
    }
    seen.add(owner);
    const add = (name: string, member: Omit<Member, "path">): void => {
      if (!members.has(name)) {
        members.set(name, { path, ...member });
      }
    };
    const shape = under(owner);
    for (const holder of [owner, shape]) {
      if (holder.kind === "named" || holder.kind === "interface") {
        holder.methods.forEach((method, name) => add(name, { method }));
      }
    }
    for (const field of shape.kind === "struct" ? shape.fields : []) {
      add(field.name, { field });
      if (field.isEmbedded) {
        pending.push([pointee(field.type), [...path, field]]);
      }
    }
  }
  return members;
}

/** Whether the method is left out of the type's method set unless it is reached by a pointer. */
export function needsPointer({ method, path }: Member): boolean {
  return method!.needsPointer && !path.some(({ type }) => type.kind === "pointer");
}

/** Why a type does not implement an interface, if it does not. */
export function missingMethod(type: Type, wanted: Map<string, Method>): string | undefined {
  const members = wanted.size > 0 ? membersOf(type) : undefined;
  for (const [name, method] of wanted) {
    const member = members!.get(name);
    if (!member?.method) {
      return isExported(name) || !spell(type).includes(".")
        ? `it has no method ${name}`
        : "it is another type";
    }
    if (!identical(member.method.signature(), method.signature())) {
      return `its method ${name} is not a ${spell(method.signature())}`;
    }
    if (type.kind !== "pointer" && needsPointer(member)) {
      return `its method ${name} has a pointer receiver`;
    }
  }
  return undefined;
}

export function isComparable(type: Type): boolean {
  const shape = under(type);
  if (shape.kind === "struct") {
    return shape.fields.every((field) => isComparable(field.type));
  }
  return shape.kind === "array"
    ? isComparable(shape.element)
    : !/^(slice|map|func)$/.test(shape.kind);
}

/** Whether `===` would tell apart values that Go's `==` finds equal. */
export function comparesByValue(type: Type): boolean {
  return (
    /^(struct|array|interface|opaque)$/.test(under(type).kind) || spell(type) === "beam.EventTime"
  );
}

/** The types of the values that a value holds directly. A library's type shows none. */
export function componentsOf(type: Type, onlyExported = false): Type[] {
  const shape = type.kind === "named" && type.library ? undefined : under(type);
  if (shape?.kind === "struct") {
    const fields = shape.fields.filter(({ name }) => !onlyExported || isExported(name));
    return fields.map((field) => field.type);
  }
  return shape && "element" in shape ? [shape.element] : [];
}

/** These types, and all that their values hold. */
export function reachedFrom(types: Type[], onlyExported = false): Type[] {
  const reached = new Set(types);
  for (const type of reached) {
    componentsOf(type, onlyExported).forEach((each) => reached.add(each));
  }
  return [...reached];
}
