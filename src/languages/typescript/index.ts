import type { ExporterLoader, Language } from "../shared/descriptor";
import * as starter from "./starter";

export const language: Language = {
  name: "TypeScript",
  extension: ".ts",
  aliases: ["ts"],
  signs: [
    /^ *import .+ from ['"]/m,
    /^ *(export )?(const|let) [\w[{].* = /m,
    /[\w)] => /,
    /\bconsole\.\w+\(|\bawait \w|\bfunction\*? ?\w*\(/,
  ],
  lineComment: "//",
  flavour: "apache-beam",
  editor: { tabSize: 2, insertSpaces: true },
  starter,
  warmUp: 'import { a } from "a"; class B<T> { c = (d: T) => a(`${d}`); }',
};

export const loadExporter: ExporterLoader = () => import("./export");
