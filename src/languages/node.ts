import { createRequire } from "node:module";
import { Mapper } from "./mapper";

const { resolve } = createRequire(import.meta.url);

function grammar(language: string): string {
  return resolve(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${language}.wasm`);
}

/** The mapper, with its WebAssembly read from the installed packages. */
export const nodeMapper = new Mapper({
  parser: resolve("web-tree-sitter/web-tree-sitter.wasm"),
  java: grammar("java"),
  python: grammar("python"),
  go: grammar("go"),
});
