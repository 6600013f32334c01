import { note, quote } from "../../../shared/mapper/emitter";
import { noAttributeHint, noAttributeMessage } from "../../stdlib/language/attribute-hints";
import { LIBRARY, MEMBERS } from "../library";
import { classesWith } from "../library/real";
import type { Syntax } from "../syntax";
import { isTarget } from "../types/attributes";
import { lineage, methodKind, NAMED_TUPLE, type ClassModel } from "../types/classes";
import { isReached } from "../types/reach";
import type { Kind } from "../types/types";
import type { Translation } from "./translation";

// JavaScript reads a missing attribute as `undefined`. So the object is checked first, in a note.

/** The class of the values of each kind. */
const CLASSES: Partial<Record<Kind, string>> = {
  str: "str",
  list: "list",
  tuple: "tuple",
  dict: "dict",
  set: "set",
  collection: "apache_beam.pvalue.PCollection",
};

const HOLDERS = ["expression_statement", "return_statement", "lambda"];

const NATIVE_PROTOTYPES = [String, Array, Number].map(({ prototype }) => prototype);

/** The object of `object.name`, whose code is given, checked for what is done with the attribute. */
export function checkedObject(t: Translation, node: Syntax, code: string, isSet: boolean): string {
  const checked = withCheck(t, node, code, isSet);
  // In a statement of several lines, Python names the attribute's own.
  const isFirstLine =
    node.node.startPosition.row === node.closest(...HOLDERS)?.node.startPosition.row;
  return checked === code || isFirstLine ? checked : t.mark(node) + checked;
}

function withCheck(t: Translation, node: Syntax, code: string, isSet: boolean): string {
  const { program } = t;
  const name = node.get("attribute").text;
  if (isSet) {
    return isPlainSelf(t, node) ? code : t.checked("checks.settable", code, quote(name));
  }
  if (program.memberOf(node)) {
    return code;
  }
  const isUnknown = !program.attributes.mayExist(name);
  reportIfCertain(t, node, isUnknown);
  if (isUnknown) {
    return t.checked(
      "checks.byChance",
      code,
      quote(name),
      JSON.stringify(classesWith(t.names, name)),
    );
  }
  // Looking at a property's value would run its code a second time.
  const isProperty = program.membersNamed(name).some((one) => methodKind(one) === "getter");
  const isCalled = node.role === "function" && !isProperty;
  const check = isCalled ? "checks.withMethod" : "checks.having";
  const mayBeNative = code !== "this" && NATIVE_PROTOTYPES.some((native) => name in native);
  if (isProperty || mayBeNative || !/^[\w$]+$/.test(code)) {
    return t.checked(check, code, quote(name));
  }
  // Steps run this for every element, so the usual case makes no call.
  const isThere = isCalled ? `typeof ${code}?.${name} === "function"` : `${code}?.${name} != null`;
  return note(`(${isThere} ? ${code} : `) + t.checked(check, code, quote(name)) + note(")");
}

/** True for `self.name` in a class whose instances take any attribute. */
function isPlainSelf({ program }: Translation, node: Syntax): boolean {
  const object = node.get("object");
  const model = program.methodReceiving(object) && program.typeOf(object).of;
  return (
    model !== undefined &&
    model.root !== NAMED_TUPLE &&
    !model.dataclass?.text.includes("frozen") &&
    program.membersNamed(node.get("attribute").text).length === 0
  );
}

/** Reports an attribute that the object's class is known to lack. */
function reportIfCertain(t: Translation, node: Syntax, isUnknown: boolean): void {
  const { program } = t;
  const identifier = node.get("attribute");
  const name = identifier.text;
  const { kind, of } = program.typeOf(node.get("object"));
  const path = CLASSES[kind];
  const isSuspect =
    kind === "collection"
      ? !MEMBERS.has(`${path}.${name}`) && !program.attributes.mentions.get(name)!.some(isTarget)
      : isUnknown;
  if (!isSuspect || name.startsWith("_") || !(path ?? of)) {
    return;
  }
  if (path && t.names.real[path]?.includes(name)) {
    t.refuse(
      identifier,
      `The attribute \`${name}\``,
      "download the project to run it on real Beam",
    );
    return;
  }
  // Tags are attributes too, and a step that has them is not always told from one that has none.
  const givesNames = of ? /\b(setattr|__dict__|vars)\b/ : /\bwith_(outputs|exception_handling)\b/;
  const isDynamic = (of ?? kind === "collection") && givesNames.test(program.tree.source);
  const mayBeReal =
    kind !== "collection" &&
    kind !== "str" &&
    kind !== "list" &&
    classesWith(t.names, name).length > 0;
  if (isDynamic || mayBeReal || !isReached(program, node)) {
    return;
  }
  const type = of?.name ?? path!.replace(/.*\./, "");
  const hint =
    kind === "collection"
      ? "a transform is applied with `|`, as in `collection | beam.Map(function)`"
      : noAttributeHint(type, name, of ? attributesOf(t, of) : Object.keys(LIBRARY.members[path!]));
  const [, cure] = /^(?:did you mean|in Python, use) `(\w+)`\??$/.exec(hint) ?? [];
  t.fail(identifier, {
    error: "AttributeError",
    message: noAttributeMessage(type, name),
    hint,
    spelling: cure ? [identifier, cure] : undefined,
  });
}

function attributesOf({ program }: Translation, model: ClassModel): string[] {
  const names = lineage(model).flatMap(({ node, fields = [], members }) => [
    ...fields.map(({ name }) => name),
    ...members.keys(),
    ...node
      .search(["attribute"])
      .filter((one) => isTarget(one) && program.methodReceiving(one.get("object")))
      .map((one) => one.get("attribute").text),
  ]);
  return [...new Set(names)].filter((name) => !name.startsWith("__"));
}
