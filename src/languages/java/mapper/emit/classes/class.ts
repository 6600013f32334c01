import type { Node } from "web-tree-sitter";
import { quote } from "../../../../shared/mapper/emitter";
import { describe, hasModifier, isClassDeclaration, parts } from "../../syntax";
import { extendsClass, superclassOf } from "../../types/relations";
import type { ClassInfo, ClassType } from "../../types/types";
import { binaryName } from "../expressions/casts";
import { classNote } from "../notes/classes";
import { notedLocalClass } from "../notes/closures";
import type { Scope } from "../scope";
import { spell, spellArguments, spellParameters } from "../spelling";
import { block } from "../statements/blocks";
import { unsupported } from "../unknown";
import { constructorCode, outerConstructor } from "./constructors";
import { completeClasses, declareClass } from "./declare";
import { fieldCode } from "./fields";
import { inheritedAbstracts, inheritedDefaults, interfaceCode, ownInterfaces } from "./interfaces";
import { methodCode } from "./methods";
import { isOptions, optionsClass } from "./options";
import { schemaMethods } from "./schemas";

export function classCode(info: ClassInfo): string {
  const { node, scope } = info.source!;
  if (info.kind === "interface") {
    return isOptions(info) ? optionsClass(info) : interfaceCode(info);
  }
  const name = info.outputName + spellParameters(info.typeParameters, scope);
  const keyword = isAbstract(info) ? "abstract class" : "class";
  return `${scope.program.mark(node)}${keyword} ${name}${heritage(info)} ${classBody(info)}`;
}

export function localClass(node: Node, scope: Scope): string {
  const { classes } = scope.program;
  const firstNew = classes.length;
  const info = declareClass(node, scope.child());
  scope.types.set(info.name, info.source!.scope.parent!.types.get(info.name)!);
  completeClasses(classes.slice(firstNew));
  const since = scope.program.notes.uses.length;
  const code = notedLocalClass(classCode(info), info, scope, since);
  const { outerAlias } = info.source!;
  return outerAlias ? `const ${outerAlias} = this;\n${code}` : code;
}

/** ` extends A implements B`, as far as the class has them. */
export function heritage(info: ClassInfo): string {
  const parent = superclassOf(info);
  const interfaces = ownInterfaces(info);
  return (
    (parent ? ` extends ${heritageName(parent, info.source!.scope)}` : "") +
    (interfaces && ` implements ${interfaces}`)
  );
}

export function heritageName(type: ClassType, scope: Scope): string {
  return type.info.library?.spelling
    ? spell(type, scope)
    : scope.referenceTo(type.info) + spellArguments(type.args, scope);
}

export function classBody(info: ClassInfo): string {
  const { body, scope } = info.source!;
  const isAnonymous = info.outputName === "";
  const unwritten = info.constructors.filter(({ node }) => !node || !body.includes(node));
  const before = [
    extendsClass(info, "Throwable") ? `name = ${quote(binaryName(info, scope))};` : "",
    ...info.fields.filter(({ node }) => !node).map(fieldCode),
    outerConstructor(info),
    ...(isAnonymous ? [] : unwritten.map(constructorCode)),
  ];
  const own = scope.program.comments.sequence(body, (node) => memberCode(node, info));
  const accessors = info.methods.filter(
    ({ node, template, isStatic }) => !node && !template && !isStatic,
  );
  const after = [
    ...accessors.map(({ name, outputName, returns }) => {
      const component = info.fields.find((each) => each.name === name)!;
      return `${outputName}(): ${spell(returns, scope)} { return this.${component.outputName}; }`;
    }),
    ...inheritedDefaults(info),
    ...schemaMethods(info),
    ...(isAbstract(info) ? inheritedAbstracts(info) : []),
  ];
  return `{\n${before.filter(Boolean).join("\n")}\n${own}\n${after.join("\n\n")}${classNote(info)}}`;
}

/** One declaration of a class's body. Nested classes are written elsewhere. */
export function memberCode(node: Node, info: ClassInfo): string {
  const { scope, isFlattened } = info.source!;
  switch (node.type) {
    case "static_initializer":
      return `${isFlattened ? "" : "static "}${block(parts(node)[0], scope.child({ isStatic: true }))}`;
    case "method_declaration":
      return methodCode(info.methods.find((each) => each.node === node)!);
    case "constructor_declaration":
      return isFlattened
        ? ""
        : info.constructors
            .filter((each) => each.node === node)
            .map(constructorCode)
            .join("");
    case "block":
      return info.outputName === ""
        ? unsupported(
            node,
            scope,
            "An initialiser block in an anonymous class",
            "create the object, then fill it",
          ).code
        : "";
    case "compact_constructor_declaration":
      return "";
    default: {
      const fields = info.fields.filter((each) => each.node === node);
      return fields.length > 0 || isClassDeclaration(node)
        ? fields.map(fieldCode).join("\n")
        : unsupported(node, scope, describe(node)).code;
    }
  }
}

function isAbstract({ source, methods }: ClassInfo): boolean {
  return [source!.node, ...methods.flatMap(({ node }) => node ?? [])].some((node) =>
    hasModifier(node, "abstract"),
  );
}
