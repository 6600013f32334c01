import type { Node } from "web-tree-sitter";
import type { Fault } from "../../reflection";
import type { ClassInfo } from "../types/types";

// Java compiles these mistakes, and Beam finds them only when the class is used. So they are no
// problems of the mapper: they go into the class's note, and the flavour reports them.

export function faultAt(node: Node, owner: ClassInfo, message: string, hint: string): Fault {
  const named = node.childForFieldName("name") ?? node;
  return { message, hint, position: owner.source!.scope.program.refusals.positionOf(named) };
}
