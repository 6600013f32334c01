import type { Node } from "web-tree-sitter";
import { argumentList } from "../expressions/calls";
import { convert } from "../expressions/conversion";
import { outerArgument, resolveConstructor } from "../expressions/creation";
import { argumentsOf } from "../expressions/overloads";
import { libraryType } from "../library";
import type { Scope } from "../program/scope";
import { unsupported } from "../program/unknown";
import { statements } from "../statements/statement";
import { childOfType, field, lastName, parameterName, parametersOf, parts } from "../syntax";
import { extendsClass } from "../types/relations";
import { spell } from "../types/spelling";
import { is, ownType, VOID, type ClassInfo, type Method } from "../types/types";
import { superclassOf } from "./declare";
import { instanceInitializers } from "./fields";
import { declareParameters } from "./methods";

// A JavaScript class has one constructor. Where that is not enough, each Java constructor becomes
// a method that returns `this`, as in `new Point().initPoint(1, 2)`, for the whole class family.

export function usesInitMethods(info: ClassInfo): boolean {
  if (!info.source) {
    return false;
  }
  const parent = superclassOf(info)?.info;
  if (parent?.source) {
    return usesInitMethods(parent);
  }
  const family = info.source.scope.program.classes.filter(
    (each) => !each.source!.isLocal && extendsClass(each, info),
  );
  return [info, ...family].some(
    ({ constructors, source }) => constructors.length > 1 || source!.outer,
  );
}

/** Beans often have a constructor only for their coder. Without it, one may be left. */
export function dropUnusedConstructors(info: ClassInfo): void {
  const { node, scope } = info.source!;
  if (
    info.constructors.length < 2 ||
    info.kind === "enum" ||
    scope.program.classes.some((each) => superclassOf(each)?.info === info)
  ) {
    return;
  }
  const { rootNode } = node.tree;
  const isNamed = (written: Node): boolean =>
    lastName(written.text.replace(/<[^]*/, "")) === info.name;
  if (
    rootNode
      .descendantsOfType("method_reference")
      .some((each) => each.lastChild!.type === "new" && isNamed(each.firstChild!))
  ) {
    return;
  }
  const creations = rootNode
    .descendantsOfType("object_creation_expression")
    .filter((each) => isNamed(field(each, "type")));
  const counts = [...creations, ...node.descendantsOfType("explicit_constructor_invocation")].map(
    (each) => parts(field(each, "arguments")).length,
  );
  const used = info.constructors.filter(
    ({ parameters, isVariadic }) => isVariadic || counts.includes(parameters.length),
  );
  info.constructors = used.length > 0 ? used : info.constructors.slice(-1);
}

/** JavaScript's own constructor, for a class whose Java constructors are methods. */
export function outerConstructor(info: ClassInfo): string {
  const { outer, scope, node } = info.source!;
  const parent = superclassOf(info)?.info;
  if (parent?.source?.outer && !info.source!.isLocal) {
    return unsupported(
      node,
      scope,
      "A class that extends an inner class",
      `make \`${parent.name}\` static`,
    ).code;
  }
  return outer
    ? `constructor(private readonly outer: ${spell(ownType(outer), scope)}) {${parent ? "super();" : ""}}\n\n`
    : "";
}

export function constructorCode(method: Method): string {
  const { owner: info, node } = method;
  const scope = info.source!.scope.child({ returns: { type: VOID, seen: [] } });
  const isInit = usesInitMethods(info);
  const constantName =
    info.kind === "enum" && !isInit ? [scope.claim(scope.program.unusedName("constantName"))] : [];
  const parameters = [
    ...constantName.map((name) => `${name}: string`),
    ...declareParameters(method, scope),
  ].join(", ");
  const isCanonical = node?.type === "record_declaration";
  const written = isCanonical
    ? info.source!.body.find(({ type }) => type === "compact_constructor_declaration")
    : node;
  const body = written ? field(written, "body").namedChildren : [];
  const first = body.find(({ type }) => type === "explicit_constructor_invocation");
  const isDelegating = first?.childForFieldName("constructor")?.type === "this";

  const start =
    constantName.length > 0
      ? `super(${constantName[0]});`
      : firstCall(info, first, isDelegating, scope);
  const initializers = isDelegating ? "" : instanceInitializers(info);
  const rest =
    statements(
      body.filter((each) => each !== first),
      scope,
    ) + (isCanonical ? componentAssignments(info, scope) : "");
  if (isInit) {
    return `${method.outputName}(${parameters}): this {\n${start}${initializers}${rest.replaceAll("\u0002return;", "\u0002return this;")}return this;\n}`;
  }
  const isNeeded = node !== undefined || initializers !== "";
  return isNeeded ? `constructor(${parameters}) {\n${start}${initializers}${rest}}` : "";
}

/** The call of `this(…)` or `super(…)` that every constructor starts with, written or not. */
function firstCall(
  info: ClassInfo,
  written: Node | undefined,
  isDelegating: boolean,
  scope: Scope,
): string {
  const target = isDelegating ? ownType(info) : superclassOf(info);
  if (!target || (target.info.library && !childOfType(written, "argument_list")?.namedChildCount)) {
    return target && !usesInitMethods(info) ? "super();" : "";
  }
  const node = written ?? info.source!.node;
  const call = resolveConstructor(
    target,
    argumentsOf(written?.childForFieldName("arguments"), scope),
    node,
    scope,
  );
  if (!call) {
    return "";
  }
  if (usesInitMethods(target.info)) {
    return `this.${call.signature.method.outputName}(${argumentList(call)});`;
  }
  if (usesInitMethods(info)) {
    return unsupported(
      node,
      scope,
      `\`super(…)\` in a \`${target.info.name}\` with several constructors`,
      "keep one constructor",
    ).code;
  }
  return `super(${[...outerArgument(target.info, node, scope), argumentList(call)].join(", ")});`;
}

/** A record prints and compares its fields as it finds them, so a `double` is stored in its box. */
function componentAssignments(info: ClassInfo, scope: Scope): string {
  const assignments = parametersOf(info.source!.node).map((parameter, index) => {
    const value = scope.variables.get(parameterName(parameter))!;
    const isFraction = is(value.type, "double") || is(value.type, "float");
    return `this.${info.fields[index].outputName} = ${isFraction ? convert(value, libraryType("Object"), scope) : value.code};\n`;
  });
  return assignments.join("");
}
