import type { Node } from "web-tree-sitter";
import { checkAccess, unknownMember } from "../../checks/members";
import { checkCapture } from "../../checks/variables";
import { supplied } from "../../fragment";
import { field } from "../../syntax";
import { fieldOf, nestedClassOf } from "../../types/members";
import { asSuper, primitiveOf } from "../../types/relations";
import {
  classType,
  INT,
  is,
  ownType,
  UNKNOWN,
  type ClassInfo,
  type Field,
  type JavaType,
  type Member,
} from "../../types/types";
import { findType } from "../resolve";
import type { Scope } from "../scope";
import { fillTemplate } from "../spelling";
import { invalid, unknownName } from "../unknown";
import { expression } from "./operands";
import { dottable, opaque, type Value } from "./value";

/** What Beam serialises and sends to its workers. */
const SHIPPED = ["DoFn", "ProcessFunction", "CombineFn", "PartitionFn"];

/** What stands before a dot: a value, or the name of a class. */
export type Qualifier = Value | ClassInfo;

export function isClass(qualifier: Qualifier): qualifier is ClassInfo {
  return "qualifiedName" in qualifier;
}

export function qualifier(node: Node, scope: Scope): Qualifier {
  if (node.type === "identifier") {
    const type = (): ClassInfo | undefined => {
      const found = findType(node.text, scope);
      return found?.kind === "class" ? found.info : undefined;
    };
    return (
      variable(node, scope) ?? type() ?? supplied(node.text, scope) ?? unknownName(node, scope)
    );
  }
  return node.type === "field_access" ? fieldAccess(node, scope) : expression(node, scope);
}

/** A name, plain or dotted, where a value is needed. */
export function name(node: Node, scope: Scope): Value {
  const found = qualifier(node, scope);
  return isClass(found)
    ? invalid(
        node,
        scope,
        `Cannot find symbol: \`${node.text}\` is a class, not a value`,
        "use `new`, or one of its static methods",
      )
    : found;
}

/** `this`, or the instance of a class around it. */
export function self(
  node: Node,
  scope: Scope,
  info: ClassInfo | undefined = scope.classes[0],
): Value {
  const code = info && scope.instanceOf(info);
  if (code) {
    scope.program.notes.uses.push({ instanceOf: info });
    return { code, type: ownType(info) };
  }
  if (scope.program.isFragment) {
    return unknownName(node, scope, "this");
  }
  return invalid(
    node,
    scope,
    `Non-static ${node.nextSibling?.type === "argument_list" ? "method" : "variable"} \`${node.text}\` cannot be referenced from a static context`,
    `make it \`static\`, or use it on an instance of \`${info?.name}\``,
  );
}

/** `super`, as the receiver of a call or a field. */
export function parent(node: Node, scope: Scope): Value {
  const { type } = self(node, scope);
  return type.kind === "class" && type.info.supertypes[0]
    ? { code: "super", type: type.info.supertypes[0] }
    : { code: "super", type };
}

/** How a static member is written, unless the library has a template for it. */
export function staticName(member: Member, scope: Scope): string {
  if (member.owner.source?.isFlattened) {
    scope.program.dependencies.add(member);
    return member.outputName;
  }
  return `${scope.referenceTo(member.owner)}.${member.outputName}`;
}

export function memberOfValue(owner: Value, node: Node, scope: Scope): Value {
  if (owner.type.kind === "opaque") {
    return opaque(`${owner.code}.${node.text}`);
  }
  if (owner.type.kind === "array" && node.text === "length") {
    return { code: `${owner.code}.length`, type: INT };
  }
  const found = fieldOf(owner.type, node.text);
  const receiver = owner.code === "super" ? "this" : dottable(owner.code);
  if (!found) {
    return unknownMember(node, scope, owner.type);
  }
  checkAccess(found.field, node, scope);
  const certain = owner.certain && (fieldOf(owner.certain, node.text)?.type ?? UNKNOWN);
  return { ...fieldValue(found, () => receiver, scope), certain };
}

function variable(node: Node, scope: Scope): Value | undefined {
  let isCaptured = false;
  let isCopy = false;
  for (const { names, facts } of scope.chain) {
    const local = names.get(node.text);
    if (local) {
      scope.program.notes.uses.push({ variable: local.code, declaredIn: names });
      if (isCaptured) {
        checkCapture(local, node, scope);
      }
      return { ...local, isFinal: isCaptured, isCopy };
    }
    const found = facts.owner && fieldOf(ownType(facts.owner), node.text);
    if (found) {
      return fieldValue(found, () => self(node, scope, facts.owner).code, scope);
    }
    isCaptured ||= facts.returns !== undefined;
    const around = facts.owner ? ownType(facts.owner) : facts.lambda;
    isCopy ||= around !== undefined && SHIPPED.some((name) => asSuper(around, name));
  }
  const imported = scope.program.classPath
    .staticOwners(node.text)
    .map((owner) => fieldOf(classType(owner), node.text))
    .find(Boolean);
  return imported && fieldValue(imported, () => "", scope);
}

function fieldAccess(node: Node, scope: Scope): Qualifier {
  const [object, member] = [field(node, "object"), field(node, "field")];
  const root = /^(java|javax|org|com)(?=\.[\w.]+\.[A-Z]\w*$)/.exec(node.text)?.[0];
  if (root && /^[a-z\d_.]+$/.test(object.text)) {
    return scope.program.classPath.byQualifiedName(node.text) ?? unknownName(node, scope);
  }
  const owner = qualifier(object, scope);
  if (!isClass(owner)) {
    return memberOfValue(owner, member, scope);
  }
  if (member.type === "this") {
    return self(node, scope, owner);
  }
  const found = fieldOf(classType(owner), member.text);
  if (found) {
    checkAccess(found.field, member, scope);
    return fieldValue(found, () => self(node, scope, owner).code, scope);
  }
  return nestedClassOf(owner, member.text) ?? unknownMember(member, scope, classType(owner));
}

function fieldValue(
  { field: member, type }: { field: Field; type: JavaType },
  receiver: () => string,
  scope: Scope,
): Value {
  if (member.owner.library && /^M(AX|IN)_VALUE$/.test(member.name) && !is(type, "double")) {
    scope.program.extremesSeen.add(is(type, "int") ? "int" : "long");
  }
  if (member.template) {
    return { code: fillTemplate(member.template, new Map(), scope, () => member.name), type };
  }
  const code = member.isStatic ? staticName(member, scope) : `${receiver()}.${member.outputName}`;
  const isUnset = member.declarator !== undefined && !member.declarator.childForFieldName("value");
  return { code, type, field: member, mayBeNull: isUnset && primitiveOf(type) !== undefined };
}
