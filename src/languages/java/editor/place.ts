import type { Node } from "web-tree-sitter";
import type { Mended } from "../../shared/editor/mending";
import { covers } from "../../shared/editor/offers";
import type { Refusals } from "../../shared/mapper/refusals";
import type { Program } from "../mapper/emit/program";
import { findType } from "../mapper/emit/resolve";
import { Scope } from "../mapper/emit/scope";
import { translate, TRANSLATOR } from "../mapper/emit/translate";
import type { Translator } from "../mapper/emit/translator";
import { nestedClassOf } from "../mapper/types/members";
import type { ClassInfo } from "../mapper/types/types";

/** What the mapper knows where the cursor is. */
export interface Place {
  mended: Mended;
  /** The word at the cursor. */
  node: Node;
  program: Program;
  scope: Scope;
  /** The classes around it, innermost first. */
  classes: ClassInfo[];
  classNamed(dotted: string): ClassInfo | undefined;
}

/** Translates the program, and keeps the innermost scope that the translation has at the word. */
export function placeOf(mended: Mended, refusals: Refusals): Place {
  const { root, word } = mended;
  let innermost: { node: Node; scope: Scope } | undefined;
  const visit = (node: Node, scope: Scope): void => {
    if (covers(node, word) && (!innermost || node.text.length <= innermost.node.text.length)) {
      innermost = { node, scope };
    }
  };
  const watching: Translator = {
    expression(node, scope, expected) {
      visit(node, scope);
      return TRANSLATOR.expression(node, scope, expected);
    },
    statement(node, scope) {
      visit(node, scope);
      return TRANSLATOR.statement(node, scope);
    },
  };
  const { program } = translate(root, refusals, new Set(), watching);

  // Among a class's members, and in their parameters, no statement is around the word.
  const classes = program.classes
    .filter(({ source }) => covers(source!.node, word))
    .sort((left, right) => right.source!.node.startIndex - left.source!.node.startIndex);
  const scope =
    innermost?.scope ??
    classes.reduceRight((outer, owner) => outer.child({ owner }), new Scope(program));

  function classNamed(dotted: string): ClassInfo | undefined {
    const [first, ...nested] = dotted.split(".");
    const type = findType(first, scope);
    return nested.reduce(
      (outer, name) => outer && nestedClassOf(outer, name),
      type?.kind === "class" ? type.info : undefined,
    );
  }
  const node = root.descendantForIndex(word.start, word.end)!;
  return { mended, node, program, scope, classes, classNamed };
}
