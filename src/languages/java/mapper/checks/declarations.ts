import type { Node } from "web-tree-sitter";
import { nearest } from "../../../shared/stdlib/nearest";
import type { Scope } from "../emit/scope";
import { invalid, misspelt } from "../emit/unknown";
import { childOfType, field, hasModifier, isClassDeclaration, parts } from "../syntax";
import { sameErasure } from "../types/members";
import { extendsClass, superclassOf } from "../types/relations";
import { fullName, type ClassInfo, type Method } from "../types/types";

const ANNOTATIONS = [
  "Override",
  "ProcessElement",
  "Element",
  "StartBundle",
  "FinishBundle",
  "Timestamp",
];

export function checkDeclarations(info: ClassInfo): void {
  const { node, body, scope } = info.source!;
  if (scope.program.isFragment) {
    return;
  }
  info.fields.forEach(({ name, declarator }, index) => {
    if (declarator && info.fields.findIndex((each) => each.name === name) < index) {
      const message = `Variable \`${name}\` is already defined in class \`${info.name}\``;
      invalid(field(declarator, "name"), scope, message, "rename one of them, or remove it");
    }
  });
  [info.methods, info.constructors].forEach((methods) => checkMethods(methods, scope));
  for (const constructor of body.filter(({ type }) => type === "constructor_declaration")) {
    if (field(constructor, "name").text !== info.name) {
      const hint = `write \`void\` or a type before it; a constructor is named \`${info.name}\``;
      invalid(
        field(constructor, "name"),
        scope,
        "Invalid method declaration; return type required",
        hint,
      );
    }
  }
  if (isClassDeclaration(node)) {
    checkHeritage(info);
  }
}

/** `new` on an inner class needs an object of the class around it. */
export function checkEnclosingInstance(info: ClassInfo, node: Node, scope: Scope): void {
  const outer = enclosingClassOf(info);
  if (!outer || scope.program.isFragment) {
    return;
  }
  for (const { facts } of scope.chain) {
    const { owner } = facts;
    if (owner && extendsClass(owner, outer)) {
      return;
    }
    if (facts.isStatic || (owner && !owner.source!.isLocal && !enclosingClassOf(owner))) {
      break;
    }
  }
  const message = `Non-static variable \`this\` cannot be referenced from a static context: \`${info.name}\` is an inner class, and needs an instance of \`${outer.name}\``;
  const keyword = childOfType(info.source!.node, "class")!;
  const fix = scope.program.refusals.replacement(keyword, "static class");
  invalid(node, scope, message, `declare it as \`static class ${info.name}\``, fix);
}

/** The launcher finds no other `main`. */
export function checkMain(classes: ClassInfo[]): void {
  const mains = classes.flatMap(({ methods }) => methods).filter(({ name }) => name === "main");
  const isRight = ({ node, isStatic, owner, parameters, returns }: Method): boolean =>
    isStatic &&
    (owner.kind === "interface" || hasModifier(node!, "public")) &&
    `${fullName(returns)} ${parameters.map(fullName).join()}` === "void String[]";
  if (mains.length > 0 && !mains.some(isRight)) {
    const [{ node, owner }] = mains;
    const message = `Main method not found in class \`${owner.name}\` (NoSuchMethodException)`;
    const hint = "declare it as `public static void main(String[] args)`";
    invalid(field(node!, "name"), owner.source!.scope, message, hint);
  }
}

/** Annotations have no stubs, so only a slip in one of the commonest is certain. */
export function checkAnnotations(root: Node, scope: Scope): void {
  for (const annotation of root.descendantsOfType("marker_annotation")) {
    const name = field(annotation, "name");
    const isSlip =
      !ANNOTATIONS.includes(name.text) &&
      nearest(name.text, ANNOTATIONS) &&
      !name.text.includes(".") &&
      !scope.program.classPath.importOf(name.text);
    if (isSlip) {
      misspelt(name, scope, `Cannot find symbol: class \`${name.text}\``, ANNOTATIONS, "");
    }
  }
}

function enclosingClassOf({ source, kind }: ClassInfo): ClassInfo | undefined {
  const outer = source?.scope.parent!.facts.owner;
  const isInner =
    outer &&
    outer.kind !== "interface" &&
    kind === "class" &&
    !source.isLocal &&
    !hasModifier(source.node, "static");
  return isInner ? outer : undefined;
}

function checkMethods(methods: Method[], scope: Scope): void {
  methods.forEach(({ node, name, owner, parameters }, index) => {
    if (!node || isClassDeclaration(node)) {
      return;
    }
    const isTwin = (other: Method): boolean =>
      other.name === name &&
      other.parameters.length === parameters.length &&
      other.parameters.every(
        (type, at) =>
          !/variable|opaque/.test(type.kind) &&
          type.kind === parameters[at].kind &&
          sameErasure(type, parameters[at]),
      );
    const written = field(node, "name");
    if (methods.slice(0, index).some(isTwin)) {
      const message = `Method \`${written.text}(${parameters.map(fullName).join(", ")})\` is already defined in class \`${owner.name}\``;
      invalid(written, scope, message, "rename one of them, or remove it");
    }
    const mayHaveBody =
      owner.kind === "interface"
        ? ["default", "static", "private"].some((each) => hasModifier(node, each))
        : !hasModifier(node, "abstract");
    if (!mayHaveBody && node.childForFieldName("body")) {
      const hint =
        owner.kind === "interface" ? "mark it `default` or `static`" : "remove `abstract`";
      invalid(written, scope, "Abstract methods cannot have a body", hint);
    }
    const needsBody =
      owner.kind !== "interface" && !hasModifier(node, "abstract") && !hasModifier(node, "native");
    if (needsBody && !node.childForFieldName("body")) {
      invalid(
        written,
        scope,
        "Missing method body, or declare abstract",
        "write its body in `{ }`, with no `;` before it",
      );
    }
  });
}

function checkHeritage(info: ClassInfo): void {
  const { node, scope } = info.source!;
  const [extended] = parts(childOfType(node, "superclass"));
  const implemented = parts(childOfType(childOfType(node, "super_interfaces"), "type_list"));
  const find = (written: Node): ClassInfo | undefined =>
    info.supertypes.find(
      (each) => each.info.name === written.text.replace(/<[^]*/, "").replace(/.*\./, ""),
    )?.info;
  const parent = extended && find(extended);
  if (parent?.kind === "interface") {
    invalid(extended, scope, "No interface expected here", `write \`implements ${parent.name}\``);
  } else if (
    parent?.source &&
    (parent.kind !== "class" || hasModifier(parent.source.node, "final"))
  ) {
    invalid(
      extended,
      scope,
      `Cannot inherit from final \`${parent.name}\``,
      "keep one in a field instead",
    );
  }
  for (const written of implemented.filter((each) => find(each)?.kind === "class")) {
    invalid(written, scope, "Interface expected here", `write \`extends ${find(written)!.name}\``);
  }
  const takesNothing = ({ parameters, isVariadic }: Method): boolean =>
    parameters.length === Number(isVariadic);
  if (parent?.source && !info.constructors[0].node && !parent.constructors.some(takesNothing)) {
    const message = `Constructor \`${parent.name}\` cannot be applied to given types: it needs arguments`;
    invalid(field(node, "name"), scope, message, "write a constructor that starts with `super(…)`");
  }
  const outer = superclassOf(info) && enclosingClassOf(superclassOf(info)!.info);
  if (outer && hasModifier(node, "static") && !extendsClass(info, outer)) {
    const place =
      info.constructors[0].node?.childForFieldName("body")?.firstChild ?? field(node, "name");
    const message = `No enclosing instance of type \`${outer.name}\` is in scope`;
    invalid(place, scope, message, `make \`${superclassOf(info)!.info.name}\` static`);
  }
}
