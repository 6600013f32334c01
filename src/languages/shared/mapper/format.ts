import babel from "prettier/plugins/babel";
import estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";

/** Lays mapped code out for a reader. A run does without it, so it is a module of its own. */
export function formatTypeScript(code: string): Promise<string> {
  return format(code, { parser: "babel-ts", plugins: [babel, estree], printWidth: 80 });
}
