import type { Node } from "web-tree-sitter";
import { checkDeclarations } from "../../checks/declarations";
import { libraryType } from "../../library";
import { childOfType, field, hasModifier, isClassDeclaration, parts } from "../../syntax";
import { extendsClass, superclassOf } from "../../types/relations";
import {
  classType,
  emptyClass,
  is,
  ownType,
  type ClassInfo,
  type ClassType,
} from "../../types/types";
import { declareTypeParameters, resolveBounds, resolveType } from "../resolve";
import type { Scope } from "../scope";
import { invalid, unsupported } from "../unknown";
import { declareMembers } from "./members";
import { nameMembers } from "./naming";

// Types know nothing of scopes, so emit adds what it keeps about a class.
declare module "../../types/types" {
  interface SourceFacts {
    /** The scope of the class's body. */
    scope: Scope;
  }
}

/** The members of a class, an enum's constants among them, and the comments between them. */
export function bodyOf(node: Node): Node[] {
  const body = node.childForFieldName("body") ?? childOfType(node, "class_body");
  return (body?.namedChildren ?? []).flatMap((each) =>
    each.type === "enum_body_declarations" ? each.namedChildren : each,
  );
}

/** Makes a class known by its name. `outer` is the class that it is a member of. */
export function declareClass(node: Node, around: Scope, outer?: ClassInfo): ClassInfo {
  const { program } = around;
  const name = field(node, "name").text;
  const isLocal = outer ? outer.source!.isLocal : around.parent !== undefined;
  const prefix = outer ? `${outer.qualifiedName}.` : program.classPath.packagePrefix;
  const info = emptyClass(
    name,
    prefix + name,
    node.type.replace("_declaration", "") as ClassInfo["kind"],
  );
  if (
    outer
      ? outer.nested.has(name)
      : !isLocal && program.classPath.byQualifiedName(info.qualifiedName)?.source
  ) {
    invalid(node, around, `Class \`${name}\` is already defined`, "give this class another name");
  }
  if (outer && isLocal) {
    unsupported(
      node,
      around,
      "A class inside a local or anonymous class",
      "declare it beside the method instead",
    );
  }
  info.outputName = isLocal ? around.claim(name) : program.topLevelName(name);
  outer?.nested.set(name, info);
  const scope = attachSource(info, node, bodyOf(node), around, isLocal);
  info.typeParameters = declareTypeParameters(node, scope);
  if (isLocal) {
    around.types.set(name, classType(info));
  } else {
    program.classPath.add(info);
  }
  declareNested(info);
  return info;
}

export function attachSource(
  info: ClassInfo,
  node: Node,
  body: Node[],
  around: Scope,
  isLocal: boolean,
): Scope {
  const scope = around.child({ owner: info });
  info.source = {
    node,
    body,
    scope,
    subtypes: [],
    isLocal,
    isFlattened: info.kind === "interface" && !isLocal,
  };
  around.program.classes.push(info);
  return scope;
}

export function declareNested(info: ClassInfo): void {
  const { body, scope } = info.source!;
  body.filter(isClassDeclaration).forEach((node) => declareClass(node, scope, info));
}

/** Classes name each other freely, so each step is taken for all of them before the next. */
export function completeClasses(classes: ClassInfo[]): void {
  classes.forEach(resolveSupertypes);
  classes.forEach(declareMembers);
  classes.forEach(checkDeclarations);
  classes.forEach(findOuter);
  classes.forEach((info) => (info.source!.isFlattened ||= isOnlyANamespace(info)));
  nameMembers(classes);
}

/** Adds a supertype, if the program may extend it. */
export function extend(info: ClassInfo, type: ClassType, node: Node): void {
  const { scope } = info.source!;
  if (extendsClass(type.info, info)) {
    invalid(node, scope, `\`${info.name}\` extends itself`, "break the circle");
  } else if (type.info.library && !type.info.library.isOpen) {
    info.source!.hasUnknownParent = true;
    unsupported(
      node,
      scope,
      `A class that extends or implements \`${type.info.name}\``,
      "keep one in a field instead",
    );
  } else if (isNamedFunction(info, type)) {
    info.supertypes.unshift(libraryType("SimpleFunction", ...type.args));
  } else if (type.info !== libraryType("Object").info) {
    info.supertypes.push(type);
    type.info.source?.subtypes.push(info);
  }
}

/** The flavour's transforms learn their types from a `SimpleFunction`, and not from any object. */
function isNamedFunction(info: ClassInfo, type: ClassType): boolean {
  const isFunction = is(type, "SerializableFunction") || is(type, "ProcessFunction");
  return isFunction && info.kind === "class" && info.outputName !== "" && !superclassOf(info);
}

function resolveSupertypes(info: ClassInfo): void {
  const { node, scope } = info.source!;
  if (!isClassDeclaration(node)) {
    return;
  }
  resolveBounds(node, info.typeParameters, scope);
  if (info.kind === "enum" || info.kind === "record") {
    info.supertypes.push(
      info.kind === "enum" ? libraryType("Enum", ownType(info)) : libraryType("Record"),
    );
  }
  const interfaces =
    childOfType(node, "super_interfaces") ?? childOfType(node, "extends_interfaces");
  for (const written of [
    ...parts(childOfType(node, "superclass")),
    ...parts(childOfType(interfaces, "type_list")),
  ]) {
    const type = resolveType(written, scope);
    if (type.kind === "class") {
      extend(info, type, written);
    } else {
      info.source!.hasUnknownParent = true;
    }
  }
}

/** An inner class is given its outer instance only if it names one of that class's members. */
function findOuter(info: ClassInfo): void {
  const source = info.source!;
  const outer = source.scope.parent!.facts.owner;
  if (
    !outer ||
    source.isLocal ||
    info.kind !== "class" ||
    outer.source!.isFlattened ||
    hasModifier(source.node, "static")
  ) {
    return;
  }
  const names = new Set(
    [...outer.fields, ...outer.methods].filter(({ isStatic }) => !isStatic).map(({ name }) => name),
  );
  [...info.fields, ...info.methods].forEach(({ name }) => names.delete(name));
  const isNamed = source.node.descendantsOfType("identifier").some(({ text }) => names.has(text));
  if (isNamed || source.node.text.includes(`${outer.name}.this`)) {
    source.outer = outer;
  }
}

/** A class that holds `main` and is never instantiated is just the module itself. */
function isOnlyANamespace(info: ClassInfo): boolean {
  const { node } = info.source!;
  const isMentioned = (): boolean =>
    node.tree.rootNode
      .descendantsOfType("type_identifier")
      .some((each) => each.text === info.name && each.parent!.type !== "class_literal");
  return (
    info.kind === "class" &&
    info.methods.some(({ name }) => name === "main") &&
    superclassOf(info) === undefined &&
    [...info.fields, ...info.methods].every(({ isStatic }) => isStatic) &&
    !isMentioned()
  );
}
