import { bool, eq, ge, gt, le, lt } from "./compare";
import { DATACLASS_KIND } from "./dataclass-kinds";
import { dict, type Dict } from "./dict";
import { TypeError, ValueError, withHint } from "./errors";
import { partSlot } from "./hashing";
import type { Any, Callable, Class } from "./protocol";
import { fieldsRepr, repr } from "./repr";
import { toTuple, Tuple } from "./tuple";

/** A tuple whose items also have names. */
export interface NamedTuple extends Array<Any> {
  [field: string]: Any;
  /** The fields, as a dict. */
  _asdict(): Dict;
  /** A copy with some fields changed. */
  _replace(changes: Record<string, unknown>): this;
}

/** What `namedtuple` makes. */
export interface NamedTupleClass {
  new (...values: Any[]): NamedTuple;
  readonly _fields: string[];
  _make(values: Iterable<unknown>): NamedTuple;
}

/** A class of tuples with named fields. `defaults` belong to the last fields. */
export function namedtuple(
  name: string,
  fieldNames: string | Iterable<string>,
  { defaults = [] }: { defaults?: unknown[] } = {},
): NamedTupleClass {
  const fields = toTuple(
    typeof fieldNames === "string" ? fieldNames.match(/[^\s,]+/g)! : fieldNames,
  );
  const required = fields.length - defaults.length;

  class Named extends Tuple {
    static readonly _fields = fields;

    static _make(values: Iterable<unknown>): Named {
      return new this(...values);
    }

    constructor(...values: unknown[]) {
      super();
      if (values.length < required || values.length > fields.length) {
        throw new TypeError(`${name}() takes ${fields.length} values but got ${values.length}`);
      }
      fields.forEach((_, index) => {
        const omitted = values[index] === undefined && index >= required;
        this[index] = omitted ? defaults[index - required] : values[index];
      });
    }

    get _fields(): string[] {
      return fields;
    }

    _asdict(): Dict {
      return dict(fields.map((field, index) => [field, this[index]]));
    }

    _replace(changes: Record<string, unknown>): Named {
      const strays = Object.keys(changes ?? {}).filter((field) => !fields.includes(field));
      if (strays.length > 0) {
        const hint = `its fields are ${fields.join(", ")}`;
        throw withHint(new ValueError(`Got unexpected field names: ${repr(strays)}`), hint);
      }
      return (this.constructor as typeof Named)._make(dict(this._asdict(), changes).values());
    }

    __repr__(): string {
      return fieldsRepr(this.constructor.name, this._asdict().items());
    }
  }

  fields.forEach((field, index) => {
    Object.defineProperty(Named.prototype, field, {
      get(this: Named): unknown {
        return this[index];
      },
    });
  });
  return Object.defineProperty(Named, "name", { value: name }) as unknown as NamedTupleClass;
}

const ORDERINGS = { __lt__: lt, __le__: le, __gt__: gt, __ge__: ge };

/** Gives a class what `@dataclass` does: it prints and compares by its fields. */
export function dataclass(
  type: Class,
  fields: string[],
  { order = false, frozen = false } = {},
): void {
  const values = (object: Any): unknown[] => toTuple(fields.map((field) => object[field]));
  const comparing = (holds: typeof eq): Callable =>
    function (this: object, other: Any) {
      return other?.constructor === this.constructor
        ? holds(values(this), values(other))
        : undefined;
    };

  Object.assign(type, { [DATACLASS_KIND]: frozen ? "frozen" : "changeable" });
  supply(type, "__eq__", comparing(eq));
  supply(type, "__repr__", function (this: Any) {
    const entries = fields.map((field) => [field, this[field]] as const);
    return fieldsRepr(this.constructor.name, entries);
  });
  if (frozen) {
    supply(type, "__hash__", function (this: object) {
      return partSlot(values(this));
    });
  }
  if (order) {
    Object.entries(ORDERINGS).forEach(([name, holds]) => supply(type, name, comparing(holds)));
  }
}

/** Derives `<=`, `>` and `>=` from a class's `__lt__` and `__eq__`. */
export function total_ordering(type: Class): void {
  supply(type, "__le__", function (this: Any, other: unknown) {
    return bool(this.__lt__(other)) || eq(this, other);
  });
}

function supply(type: Class, name: string, method: Callable): void {
  if (!Object.hasOwn(type.prototype, name)) {
    Object.defineProperty(type.prototype, name, { value: method, configurable: true });
  }
}

/** Lets instances read a class's static members, as Python's do, until they set their own. */
export function shareWithInstances(type: Class, ...names: string[]): void {
  for (const name of names) {
    Object.defineProperty(type.prototype, name, {
      get(this: Any): unknown {
        const value = this.constructor[name];
        const isMethod = typeof value === "function" && !value.prototype;
        return isMethod ? value.bind(this.constructor) : value;
      },
      set(this: object, value: unknown) {
        Object.defineProperty(this, name, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      },
    });
  }
}
