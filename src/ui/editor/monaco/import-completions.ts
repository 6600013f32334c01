import { type editor, languages, type Position, Range } from "monaco-editor/editor";
import { getTypeScriptWorker } from "monaco-editor/languages/features/typescript/register";

const NAMED_IMPORT = /^(import\s+(?:\w+\s*,\s*)?\{\s*)[^}]*\}\s*from\s*["']([^"']+)["']/gm;

/**
 * Offers the names that a program's modules have and it has not imported yet, and imports the one
 * that is chosen. A starter imports only what it uses, so nearly every exercise needs this.
 */
export const importCompletions: languages.CompletionItemProvider = {
  async provideCompletionItems(model, position) {
    const word = model.getWordUntilPosition(position);
    const range = Range.fromPositions(position.with(undefined, word.startColumn), position);
    const imports = [...model.getValue().matchAll(NAMED_IMPORT)];
    const importsEnd = Math.max(...imports.map((found) => found.index + found[0].length));
    if (
      model.getOffsetAt(position) <= importsEnd ||
      !mayStartAName(model, range.getStartPosition())
    ) {
      return { suggestions: [] };
    }

    const worker = await (await getTypeScriptWorker())(model.uri);
    const lists = imports.map(async ({ index, 1: opening, 2: specifier }) => {
      // Inside an import's braces, the type checker lists that module's names.
      const inside = index + opening.length;
      const listed = await worker.getCompletionsAtPosition(model.uri.toString(), inside);
      const entries: { name: string; kind: string }[] = listed?.entries ?? [];
      return entries
        .filter(({ name, kind }) => kind !== "keyword" && !isImported(name, imports))
        .map(({ name }): languages.CompletionItem => ({
          label: { label: name, description: `import from ${specifier}` },
          kind: languages.CompletionItemKind.Module,
          insertText: name,
          range,
          additionalTextEdits: [
            { range: Range.fromPositions(model.getPositionAt(inside)), text: `${name}, ` },
          ],
        }));
    });
    return { suggestions: (await Promise.all(lists)).flat() };
  },
};

function mayStartAName(model: editor.ITextModel, { lineNumber, column }: Position): boolean {
  const before = model.getLineContent(lineNumber).slice(0, column - 1);
  return !/(\.|\b(const|let|var|function|class) )\s*$/.test(before);
}

function isImported(name: string, imports: RegExpExecArray[]): boolean {
  return imports.some(([statement]) => statement.split(/[\s,{}]+/).includes(name));
}
