import { asSuper, boxed, commonType, substitute, type Bindings } from "./relations";
import { UNKNOWN, type JavaType, type TypeVariable } from "./types";

/**
 * Works out the type arguments of one call. What the arguments show counts first; what the
 * context expects of the result only fills the gaps, as for the parameter of a lambda.
 */
export class Inference {
  readonly #fixed: Bindings = new Map();
  readonly #shown: Bindings = new Map();
  readonly #hinted: Bindings = new Map();

  constructor(private readonly variables: TypeVariable[]) {}

  /** Takes type arguments that the call spells out. Nothing changes them afterwards. */
  fix(types: JavaType[]): void {
    types.forEach((type, index) => this.#fixed.set(this.variables[index], type));
  }

  learn(declared: JavaType, actual: JavaType): void {
    this.#match(declared, actual, this.#shown);
  }

  hint(declared: JavaType, expected: JavaType): void {
    this.#match(declared, expected, this.#hinted);
  }

  /** The type with all that is known so far put in. */
  resolve(type: JavaType): JavaType {
    const known = this.variables.map(
      (each) => [each, filled(this.#shown.get(each) ?? UNKNOWN, this.#hinted.get(each))] as const,
    );
    return substitute(type, new Map([...known, ...this.#fixed]));
  }

  /** What an argument may be expected to be. One argument does not bind the next: both may be parts of a wider type. */
  expectation(type: JavaType): JavaType {
    const known = this.variables.map(
      (each) => [each, filled(this.#hinted.get(each) ?? UNKNOWN, this.#shown.get(each))] as const,
    );
    return substitute(type, new Map([...known, ...this.#fixed]));
  }

  #match(declared: JavaType, actual: JavaType, bindings: Bindings): void {
    if (declared.kind === "variable" && this.variables.includes(declared)) {
      bindings.set(declared, commonType(bindings.get(declared) ?? UNKNOWN, boxed(actual)));
    } else if (declared.kind === "array" && actual.kind === "array") {
      this.#match(declared.item, actual.item, bindings);
    } else if (declared.kind === "class") {
      const lifted = asSuper(actual, declared.info);
      const pattern = lifted || actual.kind !== "class" ? declared : asSuper(declared, actual.info);
      const found = lifted ?? actual;
      pattern?.args.forEach((arg, index) =>
        this.#match(
          arg,
          found.kind === "class" ? found.args[index] : opaqueOrUnknown(found),
          bindings,
        ),
      );
    }
  }
}

function opaqueOrUnknown(type: JavaType): JavaType {
  return type.kind === "opaque" ? type : UNKNOWN;
}

/** The type, with its unknown parts taken from another. */
function filled(type: JavaType, other: JavaType = UNKNOWN): JavaType {
  if (type.kind === "unknown") {
    return other;
  }
  if (type.kind === "class" && other.kind === "class" && type.info === other.info) {
    return { ...type, args: type.args.map((arg, index) => filled(arg, other.args[index])) };
  }
  return type;
}
