import type { Node } from "web-tree-sitter";
import { quote } from "../../../../shared/mapper/emitter";
import { childOfType, field, isComment, lastName } from "../../syntax";
import { Inference } from "../../types/inference";
import { functionalMethod, isFunctionType } from "../../types/members";
import {
  emptyClass,
  fullName,
  is,
  ownType,
  UNKNOWN,
  type ClassInfo,
  type ClassType,
  type JavaType,
} from "../../types/types";
import { argumentsOf } from "../expressions/arguments";
import { instantiate, outerArgument, resolveConstructor } from "../expressions/construction";
import type { Argument } from "../expressions/overloads";
import { opaque, type Value } from "../expressions/value";
import { notedClass } from "../notes/closures";
import type { Scope } from "../scope";
import { classBody, heritage, heritageName } from "./class";
import { attachSource, bodyOf, completeClasses, declareNested, extend } from "./declare";
import { doFnRole } from "./do-fn";
import { methodParts } from "./methods";

/** Methods that every object has, and that need the object. */
const OWN_METHODS = ["getClass", "toString", "hashCode", "equals"];

export function anonymousClass(
  node: Node,
  written: ClassType,
  args: Argument[],
  scope: Scope,
  expected?: JavaType,
): Value {
  const isInterface = written.info.kind === "interface";
  const call = isInterface ? undefined : resolveConstructor(written, args, node, scope, expected);
  if (!isInterface && !call) {
    return opaque();
  }
  const type = (call?.returns ?? inferred(written, expected)) as ClassType;
  // What was inferred for `<>`, or for a raw type, is a guess.
  const certain = fullName(type) === fullName(written) ? undefined : written;
  // Java writes `new TupleTag<T>() {}` only to keep the type argument.
  if (call && bodyOf(node).length === 0 && written.info.library && !written.info.library.isOpen) {
    return { code: instantiate(heritageName(type, scope), type.info, call, []), type, certain };
  }

  const since = scope.program.notes.uses.length;
  const info = declareAnonymous(node, type, scope);
  if (isJustAFunction(info, node, type)) {
    info.source!.isDissolved = true;
    const { signature, body } = methodParts(info.methods[0]);
    return { code: notedClass(`(${signature} => ${body})`, info, scope, since), type, certain };
  }
  const name = notedClass(classExpression(info), info, scope, since);
  const created = call
    ? instantiate(name, type.info, call, outerArgument(type.info, node, scope))
    : `new ${name}()`;
  const { outerAlias } = info.source!;
  return {
    code: outerAlias ? `((${outerAlias}) => ${created})(this)` : created,
    type: ownType(info),
    certain: certain && UNKNOWN,
  };
}

/** What creates a constant of an enum. One that has a body is of an anonymous class. */
export function enumConstant(node: Node, around: Scope): Value {
  const [owner] = around.classes;
  const type = ownType(owner);
  const scope = around.child({ isStatic: true });
  const args = argumentsOf(node.childForFieldName("arguments"), scope);
  const call = resolveConstructor(type, args, node, scope);
  const name = childOfType(node, "class_body")
    ? classExpression(declareAnonymous(node, type, scope))
    : owner.outputName;
  const constant = owner.fields.find((each) => each.node === node)!.outputName.replace(/_+$/, "");
  return { code: call ? instantiate(name, owner, call, [quote(constant)]) : "null", type };
}

function classExpression(info: ClassInfo): string {
  return `(class${heritage(info)} ${classBody(info)})`;
}

function declareAnonymous(node: Node, parent: ClassType, scope: Scope): ClassInfo {
  const { classes } = scope.program;
  const firstNew = classes.length;
  const info = {
    ...emptyClass(parent.info.name, parent.info.qualifiedName, "class"),
    outputName: "",
  };
  attachSource(info, node, bodyOf(node), scope, true);
  extend(info, parent, node);
  declareNested(info);
  completeClasses(classes.slice(firstNew));
  return info;
}

function inferred(written: ClassType, expected?: JavaType): JavaType {
  const generic = ownType(written.info);
  const inference = new Inference(written.info.typeParameters);
  inference.learn(generic, written);
  inference.hint(generic, expected ?? written);
  return inference.resolve(generic);
}

/** A class of one method, in a place where the flavour takes a function, is written as one. */
function isJustAFunction(info: ClassInfo, node: Node, type: ClassType): boolean {
  const [method] = info.methods;
  const members = info.source!.body.filter((each) => !isComment(each));
  if (
    members.length !== 1 ||
    !method?.node?.childForFieldName("body") ||
    needsItself(method.node, method.name)
  ) {
    return false;
  }
  const call =
    node.parent?.parent?.type === "method_invocation" && node.parent.type === "argument_list"
      ? node.parent.parent
      : undefined;
  const callee =
    call && `${lastName(call.childForFieldName("object")?.text ?? "")}.${field(call, "name").text}`;
  if (is(type, "DoFn")) {
    return callee === "ParDo.of" && doFnRole(method) === "processElement";
  }
  if (is(type, "SimpleFunction") || is(type, "InferableFunction")) {
    return callee?.endsWith(".via") === true && method.name === "apply";
  }
  return isFunctionType(type) && functionalMethod(type)!.method.name === method.name;
}

function needsItself(method: Node, name: string): boolean {
  const calls = method
    .descendantsOfType("method_invocation")
    .filter((each) => !each.childForFieldName("object"));
  return (
    method.descendantsOfType(["this", "super"]).length > 0 ||
    calls.some((each) => [name, ...OWN_METHODS].includes(field(each, "name").text))
  );
}
