import type { Node } from "web-tree-sitter";
import { checkUnique } from "../../checks/variables";
import { declaratorsOf, field, hasModifier } from "../../syntax";
import { primitiveOf } from "../../types/relations";
import { is, OPAQUE, type JavaType } from "../../types/types";
import { convert, convertChecked } from "../expressions/conversion";
import { expression } from "../expressions/operands";
import type { Value } from "../expressions/value";
import { resolveType, withDimensions } from "../resolve";
import type { Scope } from "../scope";
import { spell } from "../spelling";
import { invalid } from "../unknown";

/** One `const` or `let` for each variable, without its semicolon. */
export function localVariables(node: Node, scope: Scope): string[] {
  const written = declaredType(node, scope);
  return declaratorsOf(node).map((declarator) => {
    const name = field(declarator, "name");
    const initializer = declarator.childForFieldName("value");
    const declared = written && withDimensions(written, declarator);
    const value = initializer ? expression(initializer, scope, declared) : undefined;
    const type = declared ?? value?.type ?? OPAQUE;
    checkUnique(name, scope);
    if (!declared && (!value || value.type.kind === "null") && !scope.program.isFragment) {
      const message = `Cannot infer type for local variable \`${name.text}\``;
      invalid(name, scope, message, "write its type in place of `var`");
    }
    const isChanged = scope.program.writes.has(
      name.text,
      node.parent!.type === "switch_block_statement_group" ? node.parent!.parent! : node.parent!,
    );
    const code =
      value &&
      (declared ? convertChecked(value, type, initializer!, scope) : convert(value, type, scope));
    const outputName = scope.declare(
      name.text,
      type,
      value?.mayBeNull && type.kind !== "primitive",
    );
    const variable = scope.names.get(name.text)!;
    variable.certain = declared ? undefined : value?.certain;
    // One without a value is followed through the statements afterwards.
    variable.usage = value && { captures: [], isDeclaredFinal: hasModifier(node, "final") };
    const keyword = isChanged || !value ? "let" : "const";
    const annotation = declared ? typeUnlessPlain(declared, value, !isChanged, scope) : "";
    return `${keyword} ${outputName}${annotation}${code ? ` = ${code}` : ""}`;
  });
}

/** Nothing for `var`. */
export function declaredType(node: Node, scope: Scope): JavaType | undefined {
  const written = field(node, "type");
  return written.text === "var" ? undefined : resolveType(written, scope);
}

/** `: Type`, unless the first value already says as much. */
export function typeUnlessPlain(
  type: JavaType,
  value: Value | undefined,
  isConstant: boolean,
  scope: Scope,
): string {
  return type.kind === "opaque" || (value && showsType(value, type, isConstant))
    ? ""
    : `: ${spell(type, scope)}`;
}

function showsType({ code, type }: Value, declared: JavaType, isConstant: boolean): boolean {
  if (is(declared, "String") || primitiveOf(declared)) {
    // TypeScript would give a constant the type of its literals, and reject comparing it to others.
    return type.kind !== "null" && !(isConstant && /^(\(?-?[\d"]|true$|false$)|\?/.test(code));
  }
  if (declared.kind === "array") {
    return type.kind === "array" && !/^\[|Stream/.test(code);
  }
  const hasTypeArguments = /^(new )?[\w.]+<.*>\([^()]*\)$/.test(code);
  return (
    declared.kind === "class" &&
    type.kind === "class" &&
    type.info === declared.info &&
    (declared.args.length === 0 || hasTypeArguments)
  );
}
