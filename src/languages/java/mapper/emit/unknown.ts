import type { Node } from "web-tree-sitter";
import { safeName } from "../../../shared/mapper/emitter";
import type { Fix } from "../../../shared/mapper/types";
import { nearest } from "../../../shared/stdlib/nearest";
import { guessClass, LIBRARY } from "../library";
import { faultOfImport } from "../library/imports";
import { childOfType } from "../syntax";
import { lineage } from "../types/relations";
import { opaque, type Value } from "./expressions/value";
import { classType } from "../types/types";
import type { Scope } from "./scope";

/** Stands where a fragment has `...`, and is as long, so that columns stay true. */
export const PLACEHOLDER = "___";

export const PART_LEFT_OUT = "This fragment leaves a part out, as `...`";

export const SUBSET_HINT =
  "see what is in docs/java.md, or export the program and run it on real Beam";

/** Classes that need no import in Java, and have no equivalent here. */
const OTHER_JAVA_LANG =
  /^(\w*(Error|Exception)|Runtime|Process\w*|Thread\w+|ClassLoader|StrictMath|Appendable|Readable|Module|Package)$/;

/** Words from other languages. */
const HABITS: Record<string, string> = {
  print: "System.out.println(…)",
  println: "System.out.println(…)",
  console: "System.out.println(…)",
  len: "text.length()` or `list.size()",
  str: "String.valueOf(…)",
  bool: "boolean",
  True: "true",
  False: "false",
  None: "null",
  nil: "null",
};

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
export function invalid(node: Node, scope: Scope, message: string, hint: string, fix?: Fix): Value {
  scope.program.refusals.invalid(node, message, hint, fix);
  return opaque();
}

/** Refuses a name, and offers the nearest of `names`. */
export function misspelt(
  name: Node,
  scope: Scope,
  message: string,
  names: string[],
  otherwise: string,
  place = name,
): Value {
  const meant = nearest(name.text, names);
  const fix = meant ? scope.program.refusals.replacement(name, meant) : undefined;
  return invalid(place, scope, message, meant ? `did you mean \`${meant}\`?` : otherwise, fix);
}

/** Reports a name that means nothing here. In a fragment it is only a part left out. */
export function unknownName(node: Node, scope: Scope, name = node.text): Value {
  const { program } = scope;
  const { classPath, real } = program;
  const isQualified = /^(java|javax|org|com)\./.test(name);
  const imported = isQualified ? name : lacksNew(node) ? undefined : classPath.importOf(name);
  const fault = imported && faultOfImport(imported, false, real);
  if (fault && isQualified) {
    return invalid(
      node,
      scope,
      fault.message,
      fault.meant ? `did you mean \`${fault.meant}\`?` : "check its spelling",
    );
  }
  if (fault) {
    program.usesWrongImport = true;
    return opaque();
  }
  if (imported || (program.isFragment && OTHER_JAVA_LANG.test(name))) {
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
  return missingSymbol(node, name, scope);
}

function isCalled(node: Node): boolean {
  return node.nextSibling?.type === "argument_list" && node.parent!.type === "method_invocation";
}

function lacksNew(node: Node): boolean {
  return isCalled(node) && /^\p{Lu}/u.test(node.text);
}

function missingSymbol(node: Node, name: string, scope: Scope): Value {
  const { classPath, real } = scope.program;
  const isCall = isCalled(node);
  const isClass =
    !isCall &&
    (node.type !== "identifier" || /^\p{Lu}.*\p{Ll}/u.test(name) || guessClass(name) !== undefined);
  const message = `Cannot find symbol: ${isCall ? "method" : isClass ? "class" : "variable"} \`${name}\``;
  const homes = isClass ? classPath.wildcards : classPath.staticWildcards;
  const inherited = scope.classes.flatMap((info) => real.membersOf(classType(info)));
  const visible = [...homes.flatMap((home) => real.namesIn(home) ?? []), ...inherited];
  const known = isCall ? undefined : guessClass(name);
  if (
    visible.includes(name) &&
    (isClass || !known) &&
    (isCall || isClass || /^\p{Lu}/u.test(name))
  ) {
    return unsupported(node, scope, `\`${name}\``);
  }
  const home = known?.qualifiedName ?? (isClass ? real.qualifiedNameOf(name) : undefined);
  if (home) {
    const line = `import ${home};`;
    return invalid(
      node,
      scope,
      `${message}, which is not imported`,
      `add \`${line}\``,
      importFix(node, line, scope),
    );
  }
  const own = namesAround(scope, isCall ? "methods" : "fields");
  const classes = [...scope.program.classes, ...LIBRARY.values()].map((info) => info.name);
  if (isCall && classes.includes(name)) {
    const fix = scope.program.refusals.replacement(node, `new ${name}`);
    return invalid(
      node,
      scope,
      message,
      `\`${name}\` is a class: create one with \`new ${name}(…)\``,
      fix,
    );
  }
  const names = isClass
    ? [...own, ...classes, ...visible]
    : [...own, ...(isCall ? [] : classes), ...visible];
  const counterpart =
    real.counterpartOf(
      node.parent?.childForFieldName("name")
        ? `${name}.${node.parent.childForFieldName("name")!.text}`
        : name,
    ) ?? real.counterpartOf(name);
  const habit = Object.hasOwn(HABITS, name) ? HABITS[name] : undefined;
  const isOwnSlip = nearest(name, own) !== undefined;
  if (habit || (counterpart && !isOwnSlip && (isClass || isCall || name === "beam"))) {
    return invalid(node, scope, message, `in Java, write \`${habit ?? counterpart}\``);
  }
  const isUnlisted = (each: string): boolean =>
    !real.namesIn(each) && !faultOfImport(each, true, real);
  if (homes.some(isUnlisted) && !isOwnSlip) {
    return unsupported(
      node,
      scope,
      `\`${name}\``,
      `declare it in this file if it is your own; ${SUBSET_HINT}`,
    );
  }
  const where =
    isClass || isCall ? "in this file" : "before this line, in this block or one around it";
  return misspelt(node, scope, message, names, `check its spelling, or declare it ${where}`);
}

function namesAround(scope: Scope, kind: "methods" | "fields"): string[] {
  const locals =
    kind === "fields"
      ? scope.chain.flatMap(({ names, types }) => [...names.keys(), ...types.keys()])
      : [];
  const owners = scope.classes.flatMap((info) => lineage(classType(info)));
  return [...locals, ...owners.flatMap(({ info }) => info[kind].map(({ name }) => name))];
}

function importFix(node: Node, line: string, { program }: Scope): Fix {
  const first = childOfType(node.tree.rootNode, "import_declaration")!;
  const start = program.refusals.positionOf(first);
  return { title: `Add \`${line}\``, edits: [{ start, end: start, text: `${line}\n` }] };
}
