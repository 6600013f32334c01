import { COMPARED_BY, hashText, type ComparedBy } from "../model/values/equality";

/** Only so many parts of a value are read, which also ends the walk of one that holds itself. */
const MOST_PARTS = 256;

/** A cheap digest of a value's contents. If it differs later, the value was changed. */
export function digest(value: unknown): number {
  const parts = [value];
  let hash = 0;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    const isLeaf = typeof part !== "object" || part === null;
    hash = hashText(isLeaf ? leafText(part) : open(part, parts), hash);
  }
  return hash;
}

function leafText(leaf: unknown): string {
  return typeof leaf === "function" ? "function" : String(leaf).slice(0, MOST_PARTS);
}

/** Queues an object's parts, and returns what else tells it apart. */
function open(object: object, parts: unknown[]): string {
  if (object instanceof Number || object instanceof Date) {
    return String(object.valueOf());
  }
  const members = membersOf(object);
  for (const member of members) {
    if (parts.length >= MOST_PARTS) {
      break;
    }
    parts.push(member);
  }
  return String("size" in members ? members.size : members.length);
}

function membersOf(object: object): unknown[] | Map<unknown, unknown> | Set<unknown> {
  if (Array.isArray(object) || object instanceof Map || object instanceof Set) {
    return object;
  }
  const fields = Object.values(object);
  // A class with no visible fields keeps its contents private, and shows them only to be compared.
  return fields.length === 0 && COMPARED_BY in object
    ? [(object as ComparedBy)[COMPARED_BY]()]
    : fields;
}
