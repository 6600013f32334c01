import go from "@vscode/tree-sitter-wasm/wasm/tree-sitter-go.wasm?url";
import java from "@vscode/tree-sitter-wasm/wasm/tree-sitter-java.wasm?url";
import python from "@vscode/tree-sitter-wasm/wasm/tree-sitter-python.wasm?url";
import parser from "web-tree-sitter/web-tree-sitter.wasm?url";
import { Mapper } from "./mapper";

/** The mapper, with its WebAssembly fetched from the site. Import this module lazily. */
export const browserMapper = new Mapper({ parser, java, python, go });
