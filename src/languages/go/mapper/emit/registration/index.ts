import type { Node } from "web-tree-sitter";
import { name } from "../expressions/names";
import type { Translation } from "../translation";
import { stubPackage } from "../../library";
import { note } from "../../../../shared/mapper/emitter";
import { failing } from "../steps/faults";
import { callOf } from "./calls";
import { checkRegistration } from "./whole";
import { excerpt } from "../../syntax";

const CALLEE = /^(\w+)\s*\.\s*(\w+)/;

/** Registering tells workers in other processes about a function or type. There are none here. */
export function isRegistration(cx: Translation, node: Node): boolean {
  const [, owner = "", member] = CALLEE.exec(node.text) ?? [];
  const meaning = cx.scope.find(owner);
  const library = meaning ? meaning.kind === "package" && meaning.name : cx.supply && owner;
  const registrations = (library && stubPackage(library)?.registrations) || [];
  return registrations === true || registrations.includes(member);
}

/** A registration is left out of the TypeScript. All that may remain is a note of how it fails. */
export function registration(cx: Translation, node: Node): string {
  if (!cx.isStrict) {
    noteNames(cx, node);
    return "";
  }
  const call = callOf(node);
  if (!call) {
    cx.invalid(node, `The value of ${excerpt(node)} is not used`, "call it");
  }
  const fault = call && checkRegistration(cx, call);
  return fault ? `${failing(cx, note("null"), fault)}${note(";")}` : "";
}

/** What a fragment's registration names counts as used, and as registered. */
function noteNames(cx: Translation, node: Node): void {
  for (const each of node.descendantsOfType([
    "identifier",
    "type_identifier",
    "package_identifier",
  ])) {
    const { type, startIndex } = each.parent!;
    const isOwner =
      /^(selector_expression|qualified_type)$/.test(type) && each.startIndex === startIndex;
    if (isOwner || type === "argument_list" || cx.scope.find(each.text)) {
      name(cx, each);
      cx.registered.add(each.text);
    }
  }
}
