// The entry of Monaco's lazily loaded chunk. It takes only the features that a learner uses.

import "monaco-editor/editor/browser/coreCommands";
import "monaco-editor/editor/common/standaloneStrings";
import "monaco-editor/editor/contrib/suggest/browser/suggestController";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/gotoError/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/parameterHints/register";
import "monaco-editor/features/readOnlyMessage/register";
import "monaco-editor/features/snippet/register";
import "monaco-editor/features/wordOperations/register";
import { loader } from "@monaco-editor/react";
import * as monaco from "monaco-editor/editor";
import { typescriptDefaults } from "monaco-editor/languages/features/typescript/register";
import { TARGET } from "../../../languages";
import { registerGrammars } from "./grammars";
import { registerHelp } from "./help";
import { importCompletions } from "./import-completions";

export { MonacoDiff } from "./monaco-diff";
export { MonacoEditor } from "./monaco-editor";

self.MonacoEnvironment = {
  getWorker: (_id, label) =>
    label === TARGET
      ? new Worker(new URL("./typescript-worker.ts", import.meta.url), { type: "module" })
      : new Worker(new URL("./editor-worker.ts", import.meta.url), { type: "module" }),
};

registerGrammars();
registerHelp();

typescriptDefaults.setDiagnosticsOptions({ noSuggestionDiagnostics: true });
typescriptDefaults.setModeConfiguration({
  completionItems: true,
  diagnostics: true,
  hovers: true,
  signatureHelp: true,
});

monaco.languages.registerCompletionItemProvider(TARGET, importCompletions);

// Monaco's own keys for this begin with Ctrl+K, which opens the page's search.
monaco.editor.addKeybindingRule({
  keybinding: monaco.KeyCode.F1,
  command: "editor.action.showHover",
});

// Without this, the React wrapper fetches Monaco from a CDN.
loader.config({ monaco });

// Monaco measures characters once, and the page's font may arrive after it has.
document.fonts.addEventListener("loadingdone", () => monaco.editor.remeasureFonts());
