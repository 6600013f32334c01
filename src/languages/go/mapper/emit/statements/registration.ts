import type { Node } from "web-tree-sitter";
import { name } from "../expressions/names";
import type { Translation } from "../translation";
import { stubPackage } from "../../library";

const CALLEE = /^(\w+)\s*\.\s*(\w+)/;

/** Registering tells workers in other processes about a function or type. There are none here. */
export function isRegistration(cx: Translation, node: Node): boolean {
  const [, owner = "", member] = CALLEE.exec(node.text) ?? [];
  const meaning = cx.scope.find(owner);
  const library = meaning ? meaning.kind === "package" && meaning.name : cx.supply && owner;
  const registrations = (library && stubPackage(library)?.registrations) || [];
  return registrations === true || registrations.includes(member);
}

/** The call is left out, but what it names counts as used, and as registered. */
export function noteRegistration(cx: Translation, node: Node): void {
  for (const each of node.descendantsOfType([
    "identifier",
    "type_identifier",
    "package_identifier",
  ])) {
    const { type, startIndex } = each.parent!;
    const isOwner =
      /^(selector_expression|qualified_type)$/.test(type) && each.startIndex === startIndex;
    if (isOwner || type === "argument_list" || cx.scope.find(each.text)) {
      const meaning = name(cx, each);
      cx.registered.add(each.text);
      // A variable, or what a function of the program returns, could be of any type.
      cx.registersUnknown ||=
        meaning.kind === "generic" ||
        (meaning.kind === "value" && (!!meaning.variable || type === "call_expression"));
    }
  }
}
