import type {
  EditorHelpLoader,
  ExporterLoader,
  Language,
  MapperLoader,
} from "../shared/descriptor";
import * as starter from "./starter";

export const language: Language = {
  name: "Go",
  extension: ".go",
  aliases: ["golang"],
  signs: [
    /^ *package \w+$/m,
    /^ *import (\(|"[\w./-]+")$/m,
    /\bfunc( \w+| \(.*\) \w+)? ?\(/,
    /\w := /,
    /\bbeam\.(Scope|PCollection)\b|\b(beam|stats|debug|textio|filter|top)\.[A-Z]\w*\(s,/,
    /^ *type \w+ struct\b|\bfmt\.\w+\(/m,
  ],
  lineComment: "//",
  flavour: "beam/go",
  editor: { tabSize: 4, insertSpaces: false },
  starter,
  warmUp: `filter.Include(s, beam.Create(s, "a"), func(word string) bool { return len(word) > 0 })`,
};

export const loadMapper: MapperLoader = () => import("./mapper");

export const loadExporter: ExporterLoader = () => import("./export");

export const loadEditorHelp: EditorHelpLoader = () => import("./editor");
