import { isLibraryName, isTypeOnly, LIBRARY, libraryEntry, STDLIB_MODULES } from "../library";
import type { Syntax } from "../syntax";
import { ownerOf } from "../types/classes";
import type { Translation } from "./translation";

const CONSTANTS = new Map([
  ["__name__", '"__main__"'],
  ["__file__", '"main.py"'],
  ["NotImplemented", "undefined"],
]);

/** Translates the name of a variable. */
export function name(t: Translation, identifier: Syntax): string {
  const binding = t.program.scopes.bindingOf(identifier);
  if (!binding) {
    return CONSTANTS.get(identifier.text) ?? unknownName(t, identifier);
  }
  const { scope, sites } = binding;
  if (scope.node.is("class_definition")) {
    const isMethod = sites[0].owner.is("function_definition");
    return `${className(t, scope.node)}${isMethod ? ".prototype" : ""}.${binding.name}`;
  }
  if (binding.isImported) {
    const construct = `Giving the imported name \`${binding.name}\` another value`;
    return t.refuse(sites.at(-1)!.identifier, construct, "choose another name for this one");
  }
  const method = t.program.methodReceiving(identifier);
  return method && !needsReceiverName(t, method) ? "this" : t.local(binding.name);
}

export function className(t: Translation, definition: Syntax): string {
  return t.local(definition.get("name").text);
}

/** True if a method's `self` cannot be `this`, since a nested function has a `this` of its own. */
export function needsReceiverName(t: Translation, method: Syntax): boolean {
  const [receiver] = t.program.scopes.scopeOf(method).names.values();
  const isNested = (use: Syntax): boolean =>
    use.closest("function_definition", "class_definition") !== method;
  return (
    ownerOf(method) !== undefined && (receiver.sites.length > 1 || receiver.uses.some(isNested))
  );
}

function unknownName(t: Translation, identifier: Syntax): string {
  const { text } = identifier;
  const { starImports } = t.program.scopes;
  if (LIBRARY.unsupported.includes(text) || (text === "input" && !t.isFragment)) {
    return t.refuse(
      identifier,
      `The built-in \`${text}\``,
      "do without it, or download the project to run it on real Beam",
    );
  }
  if (starImports.length > 0) {
    const construct = `\`${text}\` from ${starImports.join(" or ")}`;
    return t.refuse(identifier, construct, "check its spelling");
  }
  if (t.isFragment) {
    t.missing.add(text);
    return t.local(text);
  }
  const hint = isLibraryName(text)
    ? `add \`import ${text}\``
    : "define or import it, or check its spelling";
  return t.reject(identifier, `The name \`${text}\` is not defined`, hint);
}

/** Translates the name of something built in or imported. */
export function libraryValue(t: Translation, node: Syntax, path: string): string {
  const entry = libraryEntry(path);
  return entry ? t.useEntry(entry) : refuseLibraryName(t, node, path);
}

export function refuseLibraryName(t: Translation, node: Syntax, path: string): string {
  const [module] = path.split(".");
  if (isTypeOnly(path) || isLibraryName(path)) {
    const kind = isTypeOnly(path) ? "type" : "module";
    return t.refuse(node, `Using the ${kind} \`${path}\` as a value`, "name what you need of it");
  }
  const hint = isLibraryName(module)
    ? "check its spelling, or download the project to run it on real Beam"
    : `use apache_beam and these modules: ${[...STDLIB_MODULES].join(", ")}`;
  return t.refuse(node, `\`${path}\``, hint);
}
