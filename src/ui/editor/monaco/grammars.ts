import { languages } from "monaco-editor/editor";
import * as go from "monaco-editor/languages/definitions/go/go";
import * as java from "monaco-editor/languages/definitions/java/java";
import * as markdown from "monaco-editor/languages/definitions/markdown/markdown";
import * as python from "monaco-editor/languages/definitions/python/python";
import * as typescript from "monaco-editor/languages/definitions/typescript/typescript";
import { isSdk, LANGUAGES } from "../../../languages";

/** Monaco's grammars leave calls plain, where a lesson's code blocks colour them. */
const CALL: languages.IMonarchLanguageRule = [
  /[a-zA-Z_$][\w$]*(?=\()/,
  { cases: { "@keywords": "keyword", "@default": "variable" } },
];

function withCalls(grammar: languages.IMonarchLanguage): languages.IMonarchLanguage {
  const { tokenizer } = grammar;
  return { ...grammar, tokenizer: { ...tokenizer, root: [CALL, ...tokenizer.root] } };
}

function withBlockEnds(
  id: string,
  conf: languages.LanguageConfiguration,
): languages.LanguageConfiguration {
  const beforeText = isSdk(id) && LANGUAGES[id].editor.endsBlock;
  if (!beforeText) return conf;
  const outdent = {
    beforeText,
    afterText: /^\s*$/,
    action: { indentAction: languages.IndentAction.Outdent },
  };
  return { ...conf, onEnterRules: [...(conf.onEnterRules ?? []), outdent] };
}

/**
 * Monaco's own registration fetches a grammar after the editor has appeared, and then waits for an
 * idle moment. Code would lose its colours for that long.
 */
export function registerGrammars(): void {
  for (const [id, { conf, language }] of Object.entries({
    go,
    java,
    markdown,
    python,
    typescript,
  })) {
    languages.register({ id });
    languages.setLanguageConfiguration(id, withBlockEnds(id, conf));
    languages.setMonarchTokensProvider(id, id === "markdown" ? language : withCalls(language));
  }
}
