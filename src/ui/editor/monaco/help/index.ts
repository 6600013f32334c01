// Help for the mapped languages. The mapper's worker answers; nothing loads until it is asked.

import "monaco-editor/editor/contrib/gotoSymbol/browser/goToCommands";
import "monaco-editor/features/codeAction/register";
import "monaco-editor/features/gotoSymbol/register";
import { languages } from "monaco-editor/editor";
import { isMapped, SDKS } from "../../../../languages";
import { completions } from "./completions";
import { definitions, hover } from "./hover";
import { quickFixes } from "./live-problems";
import { signatures } from "./signatures";

export function registerHelp(): void {
  for (const language of SDKS.filter(isMapped)) {
    languages.registerCompletionItemProvider(language, completions);
    languages.registerHoverProvider(language, hover);
    languages.registerDefinitionProvider(language, definitions);
    languages.registerSignatureHelpProvider(language, signatures);
    languages.registerCodeActionProvider(language, quickFixes);
  }
}
