import { isGenerator, ownNodes, type Syntax } from "../syntax";
import type { Program } from "./program";
import { stored, UNKNOWN, type Type } from "./types";

/** The type of a function's result, if it has just one way out. */
export function returnType(program: Program, fn: Syntax | undefined): Type {
  if (!fn || isGenerator(fn)) {
    return UNKNOWN;
  }
  if (fn.is("lambda")) {
    return stored(program.typeOf(fn.get("body")));
  }
  const [only, ...others] = ownNodes(fn, "return_statement");
  const isSole = others.length === 0 && only === fn.get("body").parts.at(-1);
  return isSole && only.parts[0] ? stored(program.typeOf(only.parts[0])) : UNKNOWN;
}
