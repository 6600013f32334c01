import type { Syntax } from "../syntax";
import { textOf } from "./strings";
import type { Translation } from "./translation";
import { isHoisted, startingValue } from "./unset-variables";

/** Translates the statements of a body that has rules of its own, such as a class's. */
type Translate = (node: Syntax) => string;

/** The statements of a module or function, after the variables that no one of them can declare. */
export function scopeBody(t: Translation, scope: Syntax, translate?: Translate): string {
  return topDeclarations(t, scope) + statements(t, bodyOf(scope), translate);
}

/** A scope's statements, without a docstring that `docComment` has moved. */
export function bodyOf(scope: Syntax): Syntax[] {
  const all = (scope.find("body") ?? scope).parts;
  return scope.find("body") && docstringOf(scope) !== undefined ? all.slice(1) : all;
}

export function topDeclarations(t: Translation, scope: Syntax): string {
  const bindings = [...t.program.scopes.scopeOf(scope).names.values()];
  const declared = bindings
    .filter((binding) => isHoisted(t, binding))
    .map((binding) => t.local(binding.name) + t.anyType + startingValue(t, binding));
  return declared.length > 0 ? `let ${declared.join(", ")};\n` : "";
}

export function statements(t: Translation, nodes: Syntax[], translate?: Translate): string {
  const lines = nodes.map((node) => {
    const above = t.comments.linesBefore(node);
    const code = translate ? translate(node) : t.statement(node);
    const ending = t.comments.endOfLine(node);
    return above + (code === "" ? ending.trimStart() : t.mark(node) + code + ending);
  });
  return lines.join("");
}

export function block(t: Translation, node: Syntax): string {
  return `{\n${statements(t, node.parts)}}`;
}

function docstringOf(definition: Syntax): string | undefined {
  const [first] = definition.get("body").parts;
  return first.is("expression_statement") ? textOf(first.parts[0]) : undefined;
}

export function cleanDocstring(text: string): string {
  return text.trim().replace(/^[ \t]+/gm, "");
}

/** The docstring of a function or class, as the comment that goes before it. */
export function docComment(definition: Syntax): string {
  const text = docstringOf(definition);
  if (!text?.trim()) {
    return "";
  }
  const safe = cleanDocstring(text)
    .replaceAll("*/", "* /")
    .replace(/[^\P{Cc}\n]/gu, " ");
  const lines = safe.split("\n");
  return lines.length === 1 ? `/** ${safe} */\n` : `/**\n * ${lines.join("\n * ")}\n */\n`;
}
