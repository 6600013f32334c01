import type { Node } from "web-tree-sitter";
import { quote } from "../../../../shared/mapper/emitter";
import { annotationsOf, annotationValue, field } from "../../syntax";
import { extendsClass, primitiveOf } from "../../types/relations";
import { is, typeName, type ClassInfo, type JavaType, type Method } from "../../types/types";
import { blankOf } from "../expressions/arrays";
import { expression } from "../expressions/operands";
import { classNote } from "../notes/classes";
import { unsupported } from "../unknown";

// Beam implements an options interface by reflection. Here it is a class with a field for each option.

const ACCESSOR = /^(get|is|set)(?=[A-Z])/;
const READERS: Record<string, string> = {
  int: "integer",
  long: "integer",
  double: "number",
  boolean: "boolean",
};

export function isOptions(info: ClassInfo): boolean {
  return info.kind === "interface" && extendsClass(info, "PipelineOptions");
}

/** Makes getters and setters read and write fields. */
export function declareOptions(info: ClassInfo): void {
  for (const method of info.methods.filter(({ name }) => ACCESSOR.test(name))) {
    const access = `$0.${optionName(method)}`;
    const read = is(method.returns, "Double") ? `@double(${access})` : access;
    method.template = method.parameters.length > 0 ? `(${access} = $1)` : read;
  }
}

export function optionsClass(info: ClassInfo): string {
  const { node, body, scope } = info.source!;
  const parents = info.supertypes.filter((type) => type.info.source);
  if (parents.length > 1) {
    unsupported(
      node,
      scope,
      "An options interface that extends several of your own",
      "let each extend the one before",
    );
  }
  const parent = parents[0]
    ? scope.referenceTo(parents[0].info)
    : scope.program.beam("PipelineOptions");
  const fields = scope.program.comments.sequence(body, (member) => {
    const method = info.methods.find((each) => each.node === member);
    if (method && !method.template && !method.isStatic) {
      unsupported(
        member,
        scope,
        "A method of an options interface that is no getter or setter",
        "move it to a class",
      );
    }
    return method?.template && method.parameters.length === 0 ? optionField(method, member) : "";
  });
  return `class ${info.outputName} extends ${parent} {${fields}${classNote(info)}}`;
}

function optionName({ name }: Method): string {
  const bare = name.replace(ACCESSOR, "");
  return /^[A-Z]{2}/.test(bare) ? bare : bare[0].toLowerCase() + bare.slice(1);
}

function optionField(method: Method, node: Node): string {
  const { scope } = method.owner.source!;
  const annotations = annotationsOf(node);
  const [kind, written] =
    [...annotations].find(([, each]) => /\bDefault\./.test(field(each, "name").text)) ?? [];
  const reader = readerOf(method.returns);
  if (!reader || kind === "InstanceFactory") {
    return unsupported(
      node,
      scope,
      reader ? "`@Default.InstanceFactory`" : `An option of type \`${typeName(method.returns)}\``,
      "use a String, a number or a boolean with a plain default",
    ).code;
  }
  const value = annotationValue(written);
  const fallback = value ? expression(value, scope).code : blankOf(method.returns);
  const settings = [
    fallback === "null" ? "" : `default: ${fallback}`,
    annotations.has("Required") ? "required: true" : "",
  ].filter(Boolean);
  const name = optionName(method);
  const rest = settings.length > 0 ? `, { ${settings.join(", ")} }` : "";
  return `${scope.program.mark(node)}${name} = this.${reader}(${quote(name)}${rest});`;
}

function readerOf(type: JavaType): string | undefined {
  if (type.kind === "class" && is(type, "ValueProvider")) {
    return is(type.args[0], "Double") ? undefined : readerOf(type.args[0]);
  }
  return is(type, "String") || type.kind === "opaque" ? "string" : READERS[primitiveOf(type) ?? ""];
}
