import type { Node } from "web-tree-sitter";
import type { Mended } from "../../shared/editor/mending";
import { covers } from "../../shared/editor/offers";
import type { MapContext } from "../../shared/mapper/types";
import type { Translation } from "../mapper/emit/translation";
import type { Translator } from "../mapper/emit/translator";
import { translateProgram, translatorFor } from "../mapper/program";
import type { Frame, Scope, Variable } from "../mapper/types/scope";
import { UNKNOWN, type Type } from "../mapper/types/types";

/** What the mapper knows where the cursor is. */
export interface Place {
  mended: Mended;
  /** The word at the cursor. */
  node: Node;
  /** The variables and parameters of the functions around it, innermost first. */
  variables: Variable[];
  /** The type of a value near the word, or the type that a node there names. */
  typeOf(node: Node): Type;
}

/** Those of the package, of its imports and of the predeclared names. */
const OUTER_SCOPES = 3;

interface Visit {
  node: Node;
  cx: Translation;
  scope: Scope;
  frame?: Frame;
}

/** Translates the program, and keeps the innermost scope that the translation has at the word. */
export function placeOf(mended: Mended, context: MapContext): Place {
  const { root, word } = mended;
  let innermost: Visit | undefined;

  function watching(cx: Translation): Translator {
    const plain = translatorFor(cx);
    const visit = (node: Node): void => {
      if (covers(node, word) && (!innermost || node.text.length <= innermost.node.text.length)) {
        innermost = { node, cx, scope: cx.scope, frame: cx.frame };
      }
    };
    return {
      expression(node) {
        visit(node);
        return plain.expression(node);
      },
      statement(node, label) {
        visit(node);
        return plain.statement(node, label);
      },
    };
  }
  translateProgram(root, context, watching);

  const found = innermost;
  const variables = (found?.scope.chain.slice(0, -OUTER_SCOPES) ?? []).flatMap((scope) =>
    [...scope.names.keys()].flatMap((name) => {
      const meaning = scope.own(name);
      return meaning?.kind === "value" && meaning.variable ? meaning.variable : [];
    }),
  );
  return {
    mended,
    node: root.descendantForIndex(word.start, word.end)!,
    variables: variables.filter(({ node }) => node.startIndex <= word.start && node.id !== root.id),
    typeOf(node) {
      const meaning = found?.cx.within(found.scope, found.frame, () =>
        translatorFor(found.cx).expression(node),
      );
      return meaning && "type" in meaning ? meaning.type : UNKNOWN;
    },
  };
}
