import type { Syntax } from "../syntax";
import { ownerOf } from "../types/classes";
import type { Translation } from "./translation";
import { unknownName } from "./undefined-names";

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
