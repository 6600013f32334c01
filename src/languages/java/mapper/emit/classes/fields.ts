import { hasModifier } from "../../syntax";
import type { ClassInfo, Field } from "../../types/types";
import { blankOf } from "../expressions/arrays";
import { convertChecked } from "../expressions/conversion";
import { expression } from "../expressions/operands";
import type { Value } from "../expressions/value";
import { spell } from "../spelling";
import { block } from "../statements/blocks";
import { typeUnlessPlain } from "../statements/variables";
import { usesInitMethods } from "./constructor-forms";

export function fieldCode(member: Field): string {
  const { owner, node, type, isStatic, outputName } = member;
  const { scope, isFlattened } = owner.source!;
  if (node?.type === "enum_constant") {
    return `static readonly ${outputName}: ${owner.outputName} = ${expression(node, scope).code};`;
  }
  const isFinal = !node || node.type === "constant_declaration" || hasModifier(node, "final");
  const value = !isStatic && initializesInConstructor(owner) ? undefined : firstValue(member);
  const code = value ? ` = ${value.code}` : isFinal && !isStatic ? "" : ` = ${blankOf(type)}`;
  const typed =
    outputName +
    (value ? typeUnlessPlain(type, value, isFinal, scope) : `: ${spell(type, scope)}`) +
    code;
  const mark = node ? scope.program.mark(node) : "";
  if (isStatic && isFlattened) {
    return `${mark}${isFinal && value ? "const" : "let"} ${typed};`;
  }
  const isReadonly = isFinal && (isStatic ? value : !usesInitMethods(owner));
  return `${mark}${isStatic ? "static " : ""}${isReadonly ? "readonly " : ""}${typed};`;
}

/** What a constructor must run before its own body, in the order of the source. */
export function instanceInitializers(info: ClassInfo): string {
  if (!initializesInConstructor(info)) {
    return "";
  }
  const { body, scope } = info.source!;
  const steps = body.flatMap((node) => {
    if (node.type === "block") {
      return block(node, scope);
    }
    return info.fields
      .filter((each) => each.node === node && !each.isStatic)
      .flatMap((each) => {
        const value = firstValue(each);
        return value ? `this.${each.outputName} = ${value.code};` : [];
      });
  });
  return steps.map((step) => `\n${step}`).join("");
}

/** JavaScript sets fields before any method can run, which is too early for these classes. */
function initializesInConstructor(info: ClassInfo): boolean {
  const { body, outer } = info.source!;
  const hasOwnParent = info.supertypes.some(
    (type) => type.info.source && type.info.kind === "class",
  );
  return (
    body.some(({ type }) => type === "block") ||
    outer !== undefined ||
    (hasOwnParent && usesInitMethods(info) && info.name !== "")
  );
}

function firstValue({ owner, declarator, type, isStatic }: Field): Value | undefined {
  const initializer = declarator?.childForFieldName("value");
  if (!initializer) {
    return undefined;
  }
  const scope = owner.source!.scope.child({ isStatic });
  const value = expression(initializer, scope, type);
  return { ...value, code: convertChecked(value, type, initializer, scope) };
}
