import { languages, Range } from "monaco-editor/editor";
import type { Offer } from "../../../../languages/shared/editor/types";
import { workerMapper } from "../../../../runtime/browser/mapper-client";
import { questionAt, rangeOf } from "./questions";

const { CompletionItemKind } = languages;

const KINDS: Record<Offer["kind"], languages.CompletionItemKind> = {
  module: CompletionItemKind.Module,
  class: CompletionItemKind.Class,
  function: CompletionItemKind.Function,
  method: CompletionItemKind.Method,
  field: CompletionItemKind.Field,
  constant: CompletionItemKind.Constant,
  variable: CompletionItemKind.Variable,
  keyword: CompletionItemKind.Keyword,
};

export const completions: languages.CompletionItemProvider = {
  triggerCharacters: [".", "@"],

  async provideCompletionItems(model, position) {
    const question = questionAt(model, position);
    const typed = /[\p{L}\p{N}_$]*$/u.exec(
      model.getLineContent(position.lineNumber).slice(0, position.column - 1),
    )![0];
    const range = Range.fromPositions(position.delta(0, -typed.length), position);
    const offers = await workerMapper.completions(question).catch(() => []);
    const suggestions = offers.map((offer): languages.CompletionItem => {
      const { name, insert = name, documentation, needsImport: needed } = offer;
      return {
        label: { label: insert, description: needed?.from },
        kind: KINDS[offer.kind],
        detail: offer.signatures[0],
        documentation: offer.fullName ? { value: documentation } : documentation,
        insertText: insert,
        sortText: `${rank(offer)}${name}`,
        range,
        additionalTextEdits: needed && [
          {
            range: rangeOf(question, { start: needed.offset, end: needed.offset }),
            text: needed.text,
          },
        ],
      };
    });
    return { suggestions };
  },
};

/** The program's own names come first, and those that it has yet to import last. */
function rank({ name, definition, needsImport }: Offer): number {
  if (needsImport || name.startsWith("_")) return 2;
  return definition ? 0 : 1;
}
