import type {
  EditorHelpLoader,
  ExporterLoader,
  Language,
  MapperLoader,
} from "../shared/descriptor";
import * as starter from "./starter";

export const language: Language = {
  name: "Java",
  extension: ".java",
  aliases: [],
  signs: [
    /^ *import (static )?[\w.]+(\.\*)?;/m,
    /^ *(final )?[A-Z][\w.]*(<.*>|\[\])? \w+ *(=[^=]|=$|;)/m,
    /^ *(int|long|double|boolean|float) \w+ *[=;]/m,
    /^ *(public|private|protected|static) [\w<>,.?[\] ]+ \w+ *(\(.*\)|extends .*|implements .*)? *\{/m,
    /@(ProcessElement|Override|Element)\b|\bnew \w+<.*>\(\) *\{/,
    /\bSystem\.out\.|\bTypeDescriptors?\.|\bPipelineOptionsFactory\b|\w\.class\b|\w::\w/,
    /[\w)] -> [^:\n]*$/m,
    /\bPCollection\w*<.*> \w+/,
  ],
  // The flavour has the same calls in TypeScript.
  faintSign: /\.apply\([^]*\b[A-Z]\w+\.[a-z<]\w*[(>]/,
  lineComment: "//",
  flavour: "beam/java",
  editor: { tabSize: 4, insertSpaces: true },
  starter,
  warmUp: `pipeline.apply(Create.of("a")).apply(Filter.by(word -> word.length() > 0));`,
};

export const loadMapper: MapperLoader = () => import("./mapper");

export const loadExporter: ExporterLoader = () => import("./export");

export const loadEditorHelp: EditorHelpLoader = () => import("./editor");
