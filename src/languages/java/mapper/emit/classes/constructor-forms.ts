import type { Node } from "web-tree-sitter";
import { childOfType, field, lastName, parameterName, parametersOf, parts } from "../../syntax";
import { sameErasure } from "../../types/members";
import { familyOf, superclassOf } from "../../types/relations";
import type { ClassInfo, Method } from "../../types/types";

// A JavaScript class has one constructor. Java's become one with optional parameters if each takes
// the parameters of the one before, and more. Otherwise each becomes a method that returns `this`,
// as in `new Point().initPoint(1, 2)`, for the whole class family.

export function usesInitMethods(info: ClassInfo): boolean {
  if (!info.source) {
    return false;
  }
  const parent = superclassOf(info)?.info;
  if (parent?.source) {
    return usesInitMethods(parent);
  }
  const family = familyOf(info).filter((each) => each === info || !each.source!.isLocal);
  return family.some((each) => !canBeOne(each) || each.source!.outer || isCalledTooEarly(each));
}

/** A class's constructors, from the fewest parameters to the most. */
export function formsOf({ constructors }: ClassInfo): Method[] {
  return constructors.toSorted((left, right) => left.parameters.length - right.parameters.length);
}

/** The statements and comments of a constructor. A record's main one may be compact, or unwritten. */
export function bodyOfForm({ node, owner }: Method): Node[] {
  const isCanonical = node?.type === "record_declaration";
  const written = isCanonical
    ? owner.source!.body.find(({ type }) => type === "compact_constructor_declaration")
    : node;
  return written ? field(written, "body").namedChildren : [];
}

/** The `this(…)` or `super(…)` that a constructor starts with, if it is written. */
export function firstCallOf(form: Method): Node | undefined {
  return bodyOfForm(form).find(({ type }) => type === "explicit_constructor_invocation");
}

export function delegates(form: Method): boolean {
  return firstCallOf(form)?.childForFieldName("constructor")?.type === "this";
}

/** Beans often have a constructor only for their coder. Without it, one may be left. */
export function dropUnusedConstructors(info: ClassInfo): void {
  const { node, subtypes } = info.source!;
  if (info.constructors.length < 2 || info.kind === "enum" || subtypes.length > 0) {
    return;
  }
  const { rootNode } = node.tree;
  const isNamed = (written: Node): boolean =>
    lastName(written.text.replace(/<[^]*/, "")) === info.name;
  if (
    rootNode
      .descendantsOfType("method_reference")
      .some((each) => each.lastChild!.type === "new" && isNamed(each.firstChild!))
  ) {
    return;
  }
  const creations = rootNode
    .descendantsOfType("object_creation_expression")
    .filter((each) => isNamed(field(each, "type")));
  const counts = [...creations, ...node.descendantsOfType("explicit_constructor_invocation")].map(
    (each) => parts(field(each, "arguments")).length,
  );
  const used = info.constructors.filter(
    ({ parameters, isVariadic }) => isVariadic || counts.includes(parameters.length),
  );
  info.constructors = used.length > 0 ? used : info.constructors.slice(-1);
}

/** Either the shorter ones only supply defaults, or all start alike and can be branches. */
function canBeOne(info: ClassInfo): boolean {
  const forms = formsOf(info);
  const shorter = forms.slice(0, -1);
  const startsPlainly = (form: Method): boolean =>
    !delegates(form) && parts(childOfType(firstCallOf(form), "argument_list")).length === 0;
  return (
    shorter.every((form, index) => isExtendedBy(form, forms[index + 1])) &&
    (shorter.length === 0 ||
      forms.every(startsPlainly) ||
      (!delegates(forms.at(-1)!) &&
        shorter.every((form, index) => suppliesDefaults(form, forms[index + 1]))))
  );
}

function isExtendedBy({ parameters, isVariadic }: Method, next: Method): boolean {
  const isLonger = next.parameters.length > parameters.length;
  return (
    isLonger &&
    !isVariadic &&
    !next.isVariadic &&
    parameters.every((type, index) => sameErasure(type, next.parameters[index]))
  );
}

/** Whether a constructor only hands its own parameters, and more, to the next. */
function suppliesDefaults(form: Method, next: Method): boolean {
  const args = parts(childOfType(firstCallOf(form), "argument_list"));
  return (
    delegates(form) &&
    parts(form.node!.childForFieldName("body")).length === 1 &&
    args.length === next.parameters.length &&
    parametersOf(form.node!).every(
      (parameter, index) => parameterName(parameter) === args[index].text,
    )
  );
}

/** JavaScript resets a subclass's fields after its parent's constructor, which may have called it to set them. */
function isCalledTooEarly(info: ClassInfo): boolean {
  const early =
    superclassOf(info)?.info.constructors.flatMap(
      ({ node }) => node?.descendantsOfType("method_invocation") ?? [],
    ) ?? [];
  return (
    info.fields.length > 0 &&
    early.some((call) => info.methods.some(({ name }) => name === field(call, "name").text))
  );
}
