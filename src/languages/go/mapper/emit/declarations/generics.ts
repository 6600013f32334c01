import type { Node } from "web-tree-sitter";
import { Scope, type Generic, type Meaning } from "../../types/scope";
import { fields } from "../../syntax";
import type { Translation } from "../translation";
import { hasParameters } from "../../types/inference";
import { spell } from "../../types/spelling";
import type { Type } from "../../types/types";
import { field, parts } from "../../../../shared/mapper/nodes";

const MOST_INSTANCES = 30;

/** Makes one instance. `scope` binds the type parameters, and `name` is the instance's own. */
type Instantiate = (scope: Scope, name: string, typeArguments: Type[]) => Meaning;

/**
 * Division, zero values and printing all depend on the type arguments, so each list of them gets
 * a translation of its own. The first keeps the name, and the others are numbered.
 */
export function generic(cx: Translation, node: Node, name: string, make: Instantiate): Generic {
  const outer = cx.scope;
  const parameters = parts(field(node, "type_parameters")).flatMap((each) =>
    fields(each, "name").map(({ text }) => text),
  );
  const instances = new Map<string, Meaning>();
  let isNameTaken = false;

  const nameFor = (typeArguments: Type[]): string => {
    if (typeArguments.some(hasParameters)) {
      return name;
    }
    const own = isNameTaken ? cx.freshName(name) : name;
    isNameTaken = true;
    return own;
  };
  const instantiate = (typeArguments: Type[]): Meaning => {
    const key = typeArguments.map(spell).join();
    if (!instances.has(key)) {
      if (instances.size >= MOST_INSTANCES) {
        return cx.unsupported(
          node,
          `A generic with over ${MOST_INSTANCES} instances`,
          "use it with fewer types",
        );
      }
      const scope = new Scope(outer);
      parameters.forEach((each, index) =>
        scope.define(each, () => ({ kind: "type", type: typeArguments[index] })),
      );
      instances.set(key, make(scope, nameFor(typeArguments), typeArguments));
    }
    return instances.get(key)!;
  };
  return { kind: "generic", parameters, instantiate };
}
