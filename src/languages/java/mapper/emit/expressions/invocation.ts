import type { Node } from "web-tree-sitter";
import { childOfType, field } from "../../syntax";
import { methodsOf } from "../../types/members";
import { classType, type ClassInfo, type JavaType } from "../../types/types";
import { resolveTypes } from "../resolve";
import type { Scope } from "../scope";
import { unknownName, unsupported } from "../unknown";
import { argumentsOf } from "./arguments";
import { invoke } from "./calls";
import { qualifier } from "./names";
import { looseArguments } from "./overloads";
import { opaque, type Value } from "./value";

export function invocation(node: Node, scope: Scope, expected?: JavaType): Value {
  const name = field(node, "name");
  const object = node.childForFieldName("object");
  if (object && object.type !== "super" && childOfType(node, "super")) {
    return unsupported(
      node,
      scope,
      "A call through `Name.super`",
      "move the code into a method that both can call",
    );
  }
  const target = object ? qualifier(object, scope) : implicitTarget(name, scope);
  const lead = object ? scope.program.comments.before(childOfType(node, ".")!) : "";
  const args = argumentsOf(field(node, "arguments"), scope);
  if (!target) {
    return opaque(`${unknownName(name, scope).code}(${looseArguments(args)})`);
  }
  const site = {
    expected,
    explicit: resolveTypes(node.childForFieldName("type_arguments"), scope),
  };
  return invoke(target, name, args, site, scope, lead && `\n${lead}`);
}

/** A call with no dot goes to the nearest class around it that has a method of that name. */
function implicitTarget({ text }: Node, scope: Scope): ClassInfo | undefined {
  const owners = [...scope.classes, ...scope.program.classPath.staticOwners(text)];
  return owners.find((info) => methodsOf(classType(info), text).length > 0);
}
