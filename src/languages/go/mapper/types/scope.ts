import type { Node } from "web-tree-sitter";
import type { Constant } from "./constants";
import type { VariableFacts } from "./facts";
import { UNKNOWN, type Elements, type Type } from "./types";
import { NestedScope } from "../../../shared/mapper/scope";

/** What a name or an expression stands for. */
export type Meaning =
  | Value
  | Generic
  | { kind: "type"; type: Type }
  | { kind: "builtin"; name: string }
  /** `name` is its stub's, unless it has none and was refused. */
  | { kind: "package"; name: string; path: string; isRefused?: boolean };

export interface Value {
  kind: "value";
  /** TypeScript that is safe as the operand of any operator. */
  code: string;
  type: Type;
  constant?: Constant;
  /** The variable, if the expression is just its name. */
  variable?: Variable;
  place?: Place;
  /** Nothing else refers to it, so it need not be copied. */
  isFresh?: boolean;
  /** Made on the spot, by a literal or `make`: not even its items are shared. */
  isNew?: boolean;
  /** The code of its `value, ok` form. */
  withOk?: () => string;
  /** `beam.ParDo`, for that function of the library. */
  library?: string;
  /** The declaration or literal, if it is one of the program's functions. */
  source?: Node;
  /** A variable of an outer function that it uses, if it is a closure. */
  captured?: string;
  /** What it holds, if it is a PCollection whose steps were followed; a list, for several results. */
  elements?: Elements[];
}

/** What a call is given. */
export interface Arguments {
  nodes: Node[];
  values: Value[];
  /** The last one is followed by `...`. */
  isSpread: boolean;
}

/** Where a value is stored, if it can be assigned to. */
export interface Place {
  /** What may stand left of `=`. An entry of a map has none. */
  target?: string;
  /** The object and key that hold it. */
  holder?: [object: string, key: string];
  /** The pointer that it was reached by. */
  pointer?: string;
  /** The variable that it is a part of. */
  root?: Variable;
  /** The structs that it is a part of. */
  owners: Type[];
}

export interface Variable {
  node: Node;
  code: string;
  type: Type;
  facts: VariableFacts;
  /** The function that declares it. A package's variable has none. */
  frame?: Frame;
  isReceiver?: boolean;
}

/** The function being translated. */
export interface Frame {
  /** Its declaration or literal. A fragment has none. */
  source?: Node;
  results: Type[];
  /** The variables that hold its results, if they have names or it defers calls. */
  resultVariables: Value[];
  hasNamedResults?: boolean;
  /** The statements of a fragment, which may have been cut from any function. */
  isFragment?: boolean;
  defers?: boolean;
  /** A variable of an outer function that it uses. */
  captured?: string;
  outer?: Frame;
  /** Its statements stand at the top level of the TypeScript. */
  isTopLevel?: boolean;
  /** Its two results go to Beam, as one `kv`. */
  returnsPair?: boolean;
  /** How many of its parameters have no name. */
  blanks: number;
  /** The loops and switches around the statement at hand. */
  enclosing: { isLoop: boolean; label?: string }[];
}

/** A function or type with type parameters. Each use with other arguments is translated anew. */
export interface Generic {
  kind: "generic";
  parameters: string[];
  instantiate(typeArguments: Type[]): Meaning;
  /** The leading type arguments, where a call gives only some. */
  given?: Type[];
}

export function value(code: string, type: Type, more?: Partial<Value>): Value {
  return { kind: "value", code, type, ...more };
}

/** Stands for an expression that was refused. */
export const REFUSED = value("undefined", UNKNOWN);

export class Scope extends NestedScope<() => Meaning> {
  /** The outer names that code in here has used so far. */
  readonly borrowed = new Set<string>();
  readonly locals: Variable[] = [];

  /** A meaning is worked out on first use, since a package's names may come in any order. */
  define(name: string, meaning: () => Meaning): void {
    this.names.set(name, meaning);
  }

  own(name: string): Meaning | undefined {
    return this.names.get(name)?.();
  }

  has(name: string): boolean {
    return this.names.has(name);
  }

  find(name: string): Meaning | undefined {
    if (this.has(name)) {
      return this.own(name);
    }
    this.borrowed.add(name);
    return this.parent?.find(name);
  }
}

/** Computes once. `onCycle` answers if the computation comes to need its own result. */
export function lazy<T>(compute: () => T, onCycle?: () => T): () => T {
  let state: { result: T } | "running" | undefined;
  return () => {
    if (state === "running" && onCycle) {
      return onCycle();
    }
    if (typeof state !== "object") {
      state = "running";
      state = { result: compute() };
    }
    return state.result;
  };
}
