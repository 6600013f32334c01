import type { Node } from "web-tree-sitter";
import type { Refusals } from "../../../../shared/mapper/refusals";
import { declaratorsOf, field, hasModifier, mentions, parts } from "../../syntax";
import { declaredNames } from "../../syntax/survey";
import { refuseCapture } from "../variables";
import { Trace, UNSET } from "./trace";

/** Follows each local variable and each final field that is declared without a value. */
export function checkAssignments(root: Node, refusals: Refusals): void {
  for (const declaration of root.descendantsOfType([
    "local_variable_declaration",
    "field_declaration",
  ])) {
    const blanks = declaratorsOf(declaration).filter((each) => !each.childForFieldName("value"));
    for (const declarator of blanks) {
      if (declaration.type === "local_variable_declaration") {
        checkLocal(declarator, refusals);
      } else if (hasModifier(declaration, "final")) {
        checkFinalField(declarator, refusals);
      }
    }
  }
}

function checkLocal(declarator: Node, refusals: Refusals): void {
  const declaration = declarator.parent!;
  const name = field(declarator, "name").text;
  if (declaration.parent!.type === "for_statement") {
    return;
  }
  const trace = new Trace(name, (node) => node.type === "identifier" && node.text === name);
  const later = [...declaratorsOf(declaration), ...parts(declaration.parent)].filter(
    ({ startIndex }) => startIndex > declarator.startIndex,
  );
  trace.through(later.slice(0, later.findLastIndex(({ text }) => text.includes(name)) + 1), UNSET);
  if (trace.earlyReads.length > 0) {
    const hint = "give it a value where it is declared, or on every path that leads here";
    refusals.invalid(trace.earlyReads[0], uninitialised(name), hint);
  }
  if (hasModifier(declaration, "final")) {
    refuseRewrites(trace, name, refusals);
  } else if (trace.rewrites.size > 0) {
    trace.captures.forEach((capture) => refuseCapture(capture, refusals));
  }
}

function checkFinalField(declarator: Node, refusals: Refusals): void {
  const declaration = declarator.parent!;
  const name = field(declarator, "name").text;
  const members = parts(declaration.parent);
  const isStatic = hasModifier(declaration, "static");
  const initialisers = members.filter(({ type }) =>
    isStatic ? type === "static_initializer" : type === "block",
  );
  if (initialisers.some((each) => mentions(each, name))) {
    return;
  }
  const constructors = isStatic
    ? []
    : members.filter(({ type }) => type === "constructor_declaration");
  if (constructors.length === 0) {
    const hint = `give it a value here${isStatic ? "" : ", or in a constructor"}`;
    refusals.invalid(declarator, uninitialised(name), hint);
  }
  for (const constructor of constructors) {
    const body = field(constructor, "body");
    if (parts(body)[0]?.childForFieldName("constructor")?.type === "this") {
      continue;
    }
    const spellings = [`this.${name}`, ...(hides(constructor, name) ? [] : [name])];
    const trace = new Trace(
      name,
      (node) =>
        /^(identifier|field_access)$/.test(node.type) &&
        spellings.includes(node.text.replace(/\s/g, "")),
    );
    const end = trace.through([body], UNSET).surely ? [] : [body.lastChild!];
    for (const place of [...trace.earlyReturns, ...end]) {
      const hint = `a final field needs a value in every constructor: add \`this.${name} = …;\``;
      refusals.invalid(place, uninitialised(name), hint);
    }
    refuseRewrites(trace, name, refusals);
  }
}

/** A parameter hides the field all through. A local variable may do so only in a part. */
function hides(constructor: Node, name: string): boolean {
  return (
    declaredNames(field(constructor, "parameters")).has(name) ||
    parts(field(constructor, "body")).some((each) =>
      declaratorsOf(each).some((declarator) => field(declarator, "name").text === name),
    )
  );
}

function refuseRewrites({ rewrites }: Trace, name: string, refusals: Refusals): void {
  for (const write of rewrites) {
    const message = `Variable \`${name}\` might already have been assigned`;
    refusals.invalid(
      write,
      message,
      "a final variable is set once; remove `final`, or this assignment",
    );
  }
}

function uninitialised(name: string): string {
  return `Variable \`${name}\` might not have been initialized`;
}
