import type { EditorHelp } from "./editor/types";
import type { Exporter } from "./export/types";
import type { LanguageMapper } from "./mapper/types";

// A language's `index.ts` exports `language`, `loadExporter` and, if it is mapped, `loadMapper`
// and `loadEditorHelp`.
// The loaders stand apart so that a bundle that never calls one is built without what it loads.

export interface Language {
  name: string;
  extension: string;
  /** Other words for it after a fence or in front matter. */
  aliases: string[];
  /** Marks of its code that other languages lack. */
  signs: RegExp[];
  /** A mark that counts only where no language shows a sign. */
  faintSign?: RegExp;
  lineComment: string;
  /** What a program imports to get this SDK's API in TypeScript. */
  flavour: string;
  editor: {
    tabSize: number;
    insertSpaces: boolean;
    /** A line after which the next is indented less. */
    endsBlock?: RegExp;
  };
  /** A small word count, for an editor that no lesson fills. */
  starter: { text: string };
  /** A tool's first job is many times slower than its next, so warming spends it on this. */
  warmUp: string;
}

export type MapperLoader = () => Promise<{ default: LanguageMapper }>;

export type ExporterLoader = () => Promise<{ default: Exporter }>;

export type EditorHelpLoader = () => Promise<{ default: EditorHelp }>;
