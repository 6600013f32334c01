import type {
  EditorHelpLoader,
  ExporterLoader,
  Language,
  MapperLoader,
} from "../shared/descriptor";
import * as starter from "./starter";

export const language: Language = {
  name: "Python",
  extension: ".py",
  aliases: ["py", "py3", "python3"],
  signs: [
    /^ *(import [\w.]+( as \w+)?|from [\w.]+ import .+)$/m,
    /^ *(def \w+\(.*|class \w+(\(.*\))?:|with .+:|for .+ in .+:) *$/m,
    /\| *(['"].*['"] *>>|beam\.\w)/,
    /\blambda\b[\w ,]*:|\bself\.\w/,
    /^ *print\(.*\)$/m,
    /\bbeam\.(Map|FlatMap|Filter|CombineGlobally|combiners)\b/,
  ],
  lineComment: "#",
  flavour: "beam/python",
  editor: {
    tabSize: 4,
    insertSpaces: true,
    endsBlock: /^\s+(break|continue|pass|(raise|return)\b(?!.*[,([{\\]\s*$).*)\s*$/,
  },
  starter,
  warmUp: `p | beam.Create(["a"]) | beam.Filter(lambda word: len(word) > 0)`,
};

export const loadMapper: MapperLoader = () => import("./mapper");

export const loadExporter: ExporterLoader = () => import("./export");

export const loadEditorHelp: EditorHelpLoader = () => import("./editor");
