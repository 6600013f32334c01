/** Made by `tools/vite/editor.ts`. */
declare module "virtual:declarations" {
  const declarations: import("../typing/settings").Declarations;
  export default declarations;
}

// Monaco ships no types for these.

declare module "monaco-editor/languages/features/typescript/ts.worker" {
  export function initialize(createWorker: (context: unknown) => unknown): void;
  export function create(context: unknown, settings: object): unknown;
}

declare module "monaco-editor/editor/browser/coreCommands";
declare module "monaco-editor/editor/common/standaloneStrings";
declare module "monaco-editor/editor/contrib/gotoSymbol/browser/goToCommands";
declare module "monaco-editor/editor/contrib/suggest/browser/suggestController";

declare module "monaco-editor/languages/definitions/*" {
  import type { languages } from "monaco-editor/editor";
  export const conf: languages.LanguageConfiguration;
  export const language: languages.IMonarchLanguage;
}
