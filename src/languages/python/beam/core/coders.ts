import { COMPARED_BY } from "../../../../model";
import { ANY, hint, type Hint } from "../../reflection";
import { Bytes } from "../../stdlib/language/bytes";
import type { Any, Class } from "../../stdlib/language/protocol";
import { encodedAsRows, reflect, reflectionOf } from "../hints/reflected";

/** Turns elements into bytes and back. Here only text files and a class's keys call one. */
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

function builtIn(type: Hint): Coder {
  return reflect(new Coder(), { output: type });
}

function typeOfCoder(coder: Coder): Hint {
  return reflectionOf(coder).output ?? ANY;
}

/** The coder of strings. */
export const StrUtf8Coder = (): Coder => builtIn(hint("str"));
/** The coder of ints. */
export const VarIntCoder = (): Coder => builtIn(hint("int"));
/** The coder of floats. */
export const FloatCoder = (): Coder => builtIn(hint("float"));
/** The coder of bools. */
export const BooleanCoder = (): Coder => builtIn(hint("bool"));
/** The coder of any value. */
export const PickleCoder = (): Coder => builtIn(ANY);
/** The coder of any value, quick for the built-in types. */
export const FastPrimitivesCoder = (): Coder => builtIn(ANY);
/** The coder of timestamps. */
export const TimestampCoder = (): Coder => builtIn(ANY);
/** The coder of tuples. */
export const TupleCoder = (parts: Iterable<Coder>): Coder =>
  builtIn(hint("tuple", ...Array.from(parts ?? [], typeOfCoder)));
/** The coder of lists and other iterables. */
export const IterableCoder = (element: Coder): Coder =>
  builtIn(hint("Iterable", typeOfCoder(element)));

/** The coder of bytes. */
export function BytesCoder(): Coder {
  return Object.assign(builtIn(hint("bytes")), { decode: (encoded: Bytes) => encoded });
}

/** The coder of named tuples and rows, which compare by their fields as it is. */
export class RowCoder extends Coder {}

/** The coders of your own classes. */
export const registry = {
  /** Makes instances of a class count as one key when the coder encodes them alike. */
  register_coder(type: Class, CoderClass: new () => Coder): void {
    if (CoderClass === RowCoder) {
      encodedAsRows(type);
    } else {
      const coder = new CoderClass();
      type.prototype[COMPARED_BY] = function (this: unknown): unknown {
        return coder.encode(this);
      };
    }
  },
};
