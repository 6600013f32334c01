import { COMPARED_BY } from "../../../../model";
import { Bytes } from "../../stdlib/language/bytes";
import type { Any, Class } from "../../stdlib/language/protocol";

/** Turns elements into bytes and back. Here only text files and a class's keys use one. */
export class Coder {
  /** The bytes of a value. */
  encode(value: Any): Any {
    return value;
  }

  /** The value of some bytes. */
  decode(encoded: Any): Any {
    return encoded instanceof Bytes ? encoded.decode() : encoded;
  }
}

function builtIn(): Coder {
  return new Coder();
}

/** The coder of strings. */
export const StrUtf8Coder = builtIn;
/** The coder of ints. */
export const VarIntCoder = builtIn;
/** The coder of floats. */
export const FloatCoder = builtIn;
/** The coder of bools. */
export const BooleanCoder = builtIn;
/** The coder of any value. */
export const PickleCoder = builtIn;
/** The coder of any value, quick for the built-in types. */
export const FastPrimitivesCoder = builtIn;
/** The coder of timestamps. */
export const TimestampCoder = builtIn;
/** The coder of tuples. */
export const TupleCoder: (parts: Iterable<Coder>) => Coder = builtIn;
/** The coder of lists and other iterables. */
export const IterableCoder: (element: Coder) => Coder = builtIn;

/** The coder of bytes. */
export function BytesCoder(): Coder {
  return Object.assign(new Coder(), { decode: (encoded: Bytes) => encoded });
}

/** The coder of named tuples and rows, which compare by their fields as it is. */
export class RowCoder extends Coder {}

/** The coders of your own classes. */
export const registry = {
  /** Makes instances of a class count as one key when the coder encodes them alike. */
  register_coder(type: Class, CoderClass: new () => Coder): void {
    if (CoderClass !== RowCoder) {
      const coder = new CoderClass();
      type.prototype[COMPARED_BY] = function (this: unknown): unknown {
        return coder.encode(this);
      };
    }
  },
};
