import type { Node } from "web-tree-sitter";
import { safeName } from "../../../shared/mapper/emitter";
import { guessClass } from "../library";
import { opaque, type Value } from "./expressions/value";
import { typeName, type JavaType } from "../types/types";
import type { Scope } from "./scope";

/** Stands where a fragment has `...`, and is as long, so that columns stay true. */
export const PLACEHOLDER = "___";

export const PART_LEFT_OUT = "This fragment leaves a part out, as `...`";

const SUBSET_HINT = "see what is in docs/java.md, or export the program and run it on real Beam";

/** Classes that need no import in Java, and have no equivalent here. */
const OTHER_JAVA_LANG =
  /^(\w*(Error|Exception)|Runtime|Process\w*|Thread\w+|ClassLoader|StrictMath|Appendable|Readable|Module|Package)$/;

/** The parser takes these for names where nothing else would fit. */
const KEYWORDS = new Set(
  `break case catch class const continue default do else enum extends finally for if implements
   import instanceof interface new package private protected public return static super switch throw
   try void while`.split(/\s+/),
);

/** Refuses valid Java that has no faithful equivalent. */
export function unsupported(
  node: Node,
  scope: Scope,
  construct: string,
  hint = SUBSET_HINT,
): Value {
  scope.program.refusals.unsupported(node, construct, hint);
  return opaque();
}

/** Refuses what the Java compiler would. */
export function invalid(node: Node, scope: Scope, message: string, hint: string): Value {
  scope.program.refusals.invalid(node, message, hint);
  return opaque();
}

/** Reports a name that means nothing here. In a fragment it is only a part left out. */
export function unknownName(node: Node, scope: Scope, name = node.text): Value {
  const { program } = scope;
  const { classPath } = program;
  const imported = /^(java|javax|org|com)\./.test(name) ? name : classPath.importOf(name);
  const isClass = /^\p{Lu}.*\p{Ll}/u.test(name);
  if (imported || OTHER_JAVA_LANG.test(name)) {
    return unsupported(node, scope, `\`${imported ?? name}\``);
  }
  if (KEYWORDS.has(name)) {
    return invalid(
      node,
      scope,
      `Syntax error: \`${name}\` cannot stand here`,
      "it is a keyword; check the punctuation around it",
    );
  }
  if (program.isFragment) {
    program.incomplete ??=
      name === PLACEHOLDER
        ? PART_LEFT_OUT
        : `This fragment uses \`${name}\`, which it does not declare`;
    return opaque(name === PLACEHOLDER ? "undefined" : name === "this" ? name : safeName(name));
  }
  const known = guessClass(name);
  if (known) {
    return invalid(
      node,
      scope,
      `\`${name}\` is not imported`,
      `add \`import ${known.qualifiedName};\``,
    );
  }
  if (
    isClass
      ? classPath.hasWildcards || classPath.packagePrefix !== ""
      : classPath.hasStaticWildcards
  ) {
    return unsupported(
      node,
      scope,
      `\`${name}\``,
      `declare it in this file if it is your own; ${SUBSET_HINT}`,
    );
  }
  return invalid(node, scope, `\`${name}\` is not declared`, "check its spelling, or declare it");
}

/** Only a class that is wholly the program's own is known to have no such member. */
export function unknownMember(node: Node, scope: Scope, owner: JavaType, member: string): Value {
  const isWhollyOwn =
    owner.kind === "class" &&
    owner.info.source &&
    owner.info.supertypes.every(({ info }) => info.source || info.name === "Serializable");
  if (isWhollyOwn || owner.kind === "primitive" || owner.kind === "array") {
    return invalid(
      node,
      scope,
      `\`${typeName(owner)}\` has no \`${member}\``,
      "check the name and the arguments",
    );
  }
  if (owner.kind === "unknown") {
    return unsupported(
      node,
      scope,
      `\`${member}\` on a value whose type is not clear`,
      "write the type out, as in `(String word) -> …`",
    );
  }
  return unsupported(
    node,
    scope,
    `\`${typeName(owner)}.${member}\``,
    `check the name and the arguments; ${SUBSET_HINT}`,
  );
}
