import { PREDECLARED } from "../types/predeclared";
import { Scope, value } from "../types/scope";
import { NIL, untyped } from "../types/types";
import { BUILTINS } from "./expressions/builtins";

/** The scope of Go's predeclared names. */
export function universe(): Scope {
  const scope = new Scope();
  Object.entries(PREDECLARED).forEach(([name, type]) =>
    scope.define(name, () => ({ kind: "type", type })),
  );
  Object.keys(BUILTINS).forEach((name) => scope.define(name, () => ({ kind: "builtin", name })));
  for (const constant of [true, false]) {
    scope.define(String(constant), () => value(String(constant), untyped("bool"), { constant }));
  }
  scope.define("nil", () => value("null", NIL));
  return scope;
}
