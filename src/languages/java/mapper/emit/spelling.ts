import { BEAM_MODULE, JDK_MODULE, SCHEMAS_MODULE } from "../library/compiled";
import type { Scope } from "./scope";
import { functionalMethod } from "../types/members";
import { bindingsOf, type Bindings } from "../types/relations";
import type { ClassType, JavaType, TypeVariable } from "../types/types";

const PRIMITIVE_SPELLINGS: Record<string, string> = {
  char: "string",
  boolean: "boolean",
  void: "void",
};

const MODULES: Record<string, string> = {
  jdk: JDK_MODULE,
  beam: BEAM_MODULE,
  schemas: SCHEMAS_MODULE,
};

const PLACEHOLDER = /\b(beam|jdk|schemas)\.(\w+)|\$(\w+|\*)/g;

/** A type as TypeScript writes it. */
export function spell(type: JavaType, scope: Scope): string {
  switch (type.kind) {
    case "primitive":
      return PRIMITIVE_SPELLINGS[type.name] ?? "number";
    case "array":
      return `(${spell(type.item, scope)})[]`;
    case "variable":
      return type.name;
    case "class":
      return spellClass(type, scope);
    default:
      return "any";
  }
}

/** `: Type`, or nothing where a part of the type is not known and TypeScript may do better. */
export function annotation(type: JavaType, scope: Scope): string {
  return isKnown(type) ? `: ${spell(type, scope)}` : "";
}

export function spellArguments(types: JavaType[], scope: Scope): string {
  return types.length > 0 ? `<${types.map((type) => spell(type, scope)).join(", ")}>` : "";
}

export function spellParameters(variables: TypeVariable[], scope: Scope): string {
  // Only the program's own classes can bound: `string` is no `Comparable` to TypeScript.
  const declared = variables.map(({ name, bound }) =>
    bound?.kind === "class" && bound.info.source ? `${name} extends ${spell(bound, scope)}` : name,
  );
  return declared.length > 0 ? `<${declared.join(", ")}>` : "";
}

export function isKnown(type: JavaType): boolean {
  switch (type.kind) {
    case "array":
      return isKnown(type.item);
    case "class":
      return type.args.every(isKnown);
    default:
      return type.kind === "primitive" || type.kind === "variable";
  }
}

/** Fills in a template's imports, `$T` types, and whatever `other` knows. */
export function fillTemplate(
  template: string,
  bindings: Bindings,
  scope: Scope,
  other: (key: string) => string = (key) => key,
): string {
  return template.replace(PLACEHOLDER, (_, module?: string, name = "", key = "") => {
    if (module) {
      return scope.program.imported(MODULES[module], name);
    }
    const type = [...bindings].find(([variable]) => variable.name === key)?.[1];
    return type ? spell(type, scope) : other(key);
  });
}

function spellClass(type: ClassType, scope: Scope): string {
  const { library, outputName } = type.info;
  if (library?.spelling) {
    return fillTemplate(library.spelling, bindingsOf(type), scope);
  }
  const call = library && functionalMethod(type);
  if (call) {
    const names = call.parameters.length === 1 ? ["value"] : ["left", "right"];
    const parameters = call.parameters.map(
      (parameter, index) => `${names[index]}: ${spell(parameter, scope)}`,
    );
    return `((${parameters.join(", ")}) => ${spell(call.returns, scope)})`;
  }
  if (outputName === "") {
    return spell(type.info.supertypes[0], scope);
  }
  return scope.nameOf(type.info) + spellArguments(type.args, scope);
}
