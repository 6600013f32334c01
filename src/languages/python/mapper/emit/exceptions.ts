import { libraryEntry } from "../library";
import type { Syntax } from "../syntax";
import { UNKNOWN } from "../types/types";
import { assign } from "./assignments";
import { block, statements } from "./blocks";
import { condition } from "./comparisons";
import type { Translation } from "./translation";

export function tryStatement(t: Translation, node: Syntax): string {
  const clauses = (type: string): Syntax[] => node.parts.filter((part) => part.is(type));
  const [handlers, [otherwise], [last]] = ["except", "else", "finally"].map((keyword) =>
    clauses(`${keyword}_clause`),
  );
  const succeeded = otherwise && t.fresh("succeeded");
  const body = statements(t, node.get("body").parts);
  let code = `try {\n${body}${succeeded ? `${succeeded} = true;\n` : ""}}`;
  if (handlers.length > 0) {
    code += catchClause(t, handlers);
  }
  if (otherwise) {
    code = `let ${succeeded} = false;\n${code}\nif (${succeeded}) ${block(t, otherwise.get("body"))}`;
  }
  if (!last) {
    return code;
  }
  return `${otherwise ? `try {\n${code}\n}` : code} finally ${block(t, last.parts[0])}`;
}

function catchClause(t: Translation, handlers: Syntax[]): string {
  const [thrown, error] = [t.spare("thrown"), sharedAlias(t, handlers) ?? t.spare("error")];
  const branches: string[] = [];
  let catchesAll = false;
  for (const handler of handlers) {
    if (handler.all("value").length > 1) {
      t.reject(handler, "several exception types need brackets", "write `except (A, B):`");
    }
    const value = handler.find("value");
    const types = value?.is("as_pattern") ? value.parts[0] : value;
    const alias = aliasOf(handler);
    catchesAll = !types || /^(Base)?Exception$/.test(t.program.pathOf(types) ?? "");
    const test = catchesAll ? "" : `if (${t.helper("isinstance", error, t.expression(types!))}) `;
    const naming =
      alias && t.local(alias.text) !== error ? `${assign(t, alias, error, UNKNOWN)}\n` : "";
    branches.push(`${test}{\n${naming}${statements(t, handler.parts.at(-1)!.parts)}}`);
    if (catchesAll) {
      break;
    }
  }
  const handling = [...branches, ...(catchesAll ? [] : [`{\nthrow ${thrown};\n}`])].join(" else ");
  const isSole = catchesAll && branches.length === 1;
  const opening = `const ${error} = ${t.helper("caught", thrown)};`;
  return ` catch (${thrown}) {\n${opening}${isSole ? handling.slice(1, -1) : `\n${handling}\n`}}`;
}

function aliasOf(handler: Syntax): Syntax | undefined {
  return handler.find("value")?.find("alias")?.parts[0];
}

/** The name that the handlers give the exception, if it can be declared once for all of them. */
function sharedAlias(t: Translation, handlers: Syntax[]): string | undefined {
  const aliases = handlers.flatMap((handler) => aliasOf(handler) ?? []);
  const binding = aliases[0] && t.program.scopes.bindingOf(aliases[0]);
  const isOnlyAlias = binding?.sites.every(
    ({ owner, identifier }) =>
      owner.parent!.is("except_clause") && t.keywordAt(identifier) === "const",
  );
  return isOnlyAlias && aliases.every(({ text }) => text === binding!.name)
    ? t.local(binding!.name)
    : undefined;
}

export function raise(t: Translation, node: Syntax): string {
  const [raised] = node.parts;
  if (!raised) {
    return node.closest("except_clause", "function_definition")?.is("except_clause")
      ? `throw ${t.spare("thrown")};`
      : t.refuse(node, "A bare `raise` outside `except`", "name the exception to raise");
  }
  const isClass =
    t.program.classOf(raised) ?? libraryEntry(t.program.pathOf(raised) ?? "")?.role === "class";
  const code = t.expression(raised);
  return `throw ${isClass ? `new ${code}()` : t.checked("checks.exception", code)};`;
}

export function assertion(t: Translation, node: Syntax): string {
  const [test, message] = node.parts;
  const error = `new ${t.use("AssertionError")}(${message ? t.expression(message) : ""})`;
  return `if (!${condition(t, test)}) throw ${error};`;
}
