import { Graph } from "../../../model";

export type Contents = readonly unknown[];

/** The least part of memory that can be saved and put back: a variable, a field, a list's items. */
export interface Cell {
  read(): Contents;
  write(contents: Contents): void;
}

export function sameContents(left: Contents, right: Contents): boolean {
  return left.length === right.length && left.every((item, at) => Object.is(item, right[at]));
}

/** Whether a value can hold state of the program's. A pipeline's graph is the runner's business. */
export function isHolder(value: unknown): value is object {
  return (
    typeof value === "function" ||
    (typeof value === "object" && value !== null && !(value instanceof Graph))
  );
}

/** Its contents are empty while the object has no such field. */
export function fieldCell(object: object, key: string): Cell {
  return {
    read: () => (Object.hasOwn(object, key) ? [Reflect.get(object, key)] : []),
    write: (contents) =>
      contents.length > 0
        ? setField(object, key, contents[0])
        : Reflect.deleteProperty(object, key),
  };
}

/** An object's own fields. Getters are left out, since reading one may run the learner's code. */
export function fieldNames(object: object): string[] {
  return Object.keys(object).filter((key) => !Object.getOwnPropertyDescriptor(object, key)?.get);
}

/** One cell for all that an object holds directly. */
export function objectCell(object: object): Cell {
  if (Array.isArray(object) || (ArrayBuffer.isView(object) && "length" in object)) {
    return itemsCell(object as unknown[]);
  }
  if (object instanceof Map) {
    return entriesCell(object);
  }
  if (object instanceof Set) {
    return membersCell(object);
  }
  if (object instanceof Date) {
    return { read: () => [object.getTime()], write: ([time]) => object.setTime(time as number) };
  }
  return fieldsCell(object);
}

export function isIterator(object: object): object is Iterator<unknown> {
  const tag: unknown = Reflect.get(object, Symbol.toStringTag);
  return typeof tag === "string" && /^Generator$|Iterator/.test(tag);
}

/** A generator cannot be wound back, so from now on it replays what it gave, from a position. */
export function iteratorCell(iterator: Iterator<unknown>): Cell {
  const advance = iterator.next.bind(iterator);
  const given: IteratorResult<unknown>[] = [];
  let position = 0;
  Reflect.defineProperty(iterator, "next", {
    value: (sent?: unknown) => (given[position++] ??= advance(sent)),
    configurable: true,
  });
  return { read: () => [position], write: ([saved]) => (position = saved as number) };
}

function itemsCell(items: unknown[]): Cell {
  return {
    read() {
      // `slice` would call the constructor of a subclass, such as a named tuple's.
      const copy: unknown[] = [];
      for (let index = 0; index < items.length; index++) {
        copy.push(items[index]);
      }
      return copy;
    },
    write(contents) {
      if (items.length !== contents.length) {
        items.length = contents.length;
      }
      contents.forEach((item, index) => (items[index] = item));
    },
  };
}

function entriesCell(map: Map<unknown, unknown>): Cell {
  const { clear, forEach, set } = Map.prototype;
  return {
    read() {
      const contents: unknown[] = [];
      forEach.call(map, (value, key) => contents.push(key, value));
      return contents;
    },
    write(contents) {
      clear.call(map);
      for (let index = 0; index < contents.length; index += 2) {
        set.call(map, contents[index], contents[index + 1]);
      }
    },
  };
}

function membersCell(set: Set<unknown>): Cell {
  const { add, clear, values } = Set.prototype;
  return {
    read: () => [...values.call(set)],
    write(contents) {
      clear.call(set);
      contents.forEach((member) => add.call(set, member));
    },
  };
}

function fieldsCell(object: object): Cell {
  return {
    read: () => fieldNames(object).flatMap((key) => [key, Reflect.get(object, key)]),
    write(contents) {
      const kept = new Set(contents.filter((_, index) => index % 2 === 0));
      for (const key of fieldNames(object).filter((each) => !kept.has(each))) {
        Reflect.deleteProperty(object, key);
      }
      for (let index = 0; index < contents.length; index += 2) {
        setField(object, contents[index] as string, contents[index + 1]);
      }
    },
  };
}

/** Defines the field, since assigning it might call a setter. */
function setField(object: object, key: string, value: unknown): void {
  const open = { writable: true, enumerable: true, configurable: true };
  Reflect.defineProperty(object, key, Object.hasOwn(object, key) ? { value } : { value, ...open });
}
