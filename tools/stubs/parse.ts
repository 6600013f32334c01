import { createRequire } from "node:module";
import { Language, Parser, type Node } from "web-tree-sitter";

const { resolve } = createRequire(import.meta.url);

/** A parser for the stubs of one language. It throws at a syntax error, with the file and line. */
export async function stubParser(language: string): Promise<(path: string, text: string) => Node> {
  await Parser.init();
  const grammar = resolve(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${language}.wasm`);
  const parser = new Parser().setLanguage(await Language.load(grammar));
  return (path, text) => {
    const root = parser.parse(text)!.rootNode;
    if (root.hasError) {
      const line = firstError(root).startPosition.row + 1;
      throw new Error(`${path}:${line}: this stub does not parse; check its syntax`);
    }
    return root;
  };
}

function firstError(node: Node): Node {
  const child = node.children.find(({ hasError }) => hasError);
  return child && !node.isError ? firstError(child) : node;
}
