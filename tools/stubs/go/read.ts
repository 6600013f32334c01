import { basename } from "node:path";
import type { Node } from "web-tree-sitter";
import { isExported, optional, parametersOf } from "../../../src/languages/go/mapper/syntax";
import { field, parts } from "../../../src/languages/shared/mapper/nodes";
import { stubParser } from "../parse";

/** What stands in the comment above a declaration. */
interface Comment {
  documentation: string;
  /** `//pipeschool:ours iter.Seq` is the entry "ours", with the value "iter.Seq". */
  directives: Map<string, string>;
}

/** A package's function, type, variable or constant, or a type's field or method. */
export interface Entry extends Comment {
  name: string;
  node: Node;
  /** A type's fields and methods. */
  members: Entry[];
}

export interface Stub extends Comment {
  /** The file's name, by which other stubs and the flavour know the package. */
  library: string;
  path: string;
  entries: Entry[];
}

const DIRECTIVE = /^\/\/pipeschool:(internal|ours|record|registration)(?: (.+))?$/;

export function isType({ node }: Entry): boolean {
  return node.type.startsWith("type_");
}

export function fail(library: string, node: Node, message: string): never {
  throw new Error(`${library}.go:${node.startPosition.row + 1}: ${message}`);
}

/** The packages, and apart from them the stub of the types that only stubs have. */
export async function readStubs(
  sources: Record<string, string>,
): Promise<{ stubs: Stub[]; builtin: Stub }> {
  const parse = await stubParser("go");
  const all = Object.entries(sources)
    .filter(([path]) => path.endsWith(".go"))
    .map(([path, text]) => readStub(basename(path, ".go"), parse(path, text)));
  const builtin = all.find(({ library }) => library === "builtin")!;
  return { stubs: all.filter((stub) => stub !== builtin), builtin };
}

function readStub(library: string, root: Node): Stub {
  const [clause, ...declarations] = parts(root);
  const path = /^\/\/ import "(.+)"$/.exec(clause.nextSibling?.text ?? "")?.[1];
  if (!path && library !== "builtin") {
    fail(library, clause, 'the package has no path; write // import "path" after its name');
  }
  const isMethod = ({ type }: Node): boolean => type === "method_declaration";
  const entries = declarations
    .filter((node) => !isMethod(node))
    .map((node) => entryOf(library, node));
  for (const node of declarations.filter(isMethod)) {
    const receiver = parametersOf(field(node, "receiver"))[0].type.text.replace(/^\*|\[.*/g, "");
    const owner =
      entries.find(({ name }) => name === receiver) ??
      fail(library, node, `there is no type ${receiver}; declare it in this file`);
    owner.members.push(entryOf(library, node));
  }
  return { library, path: path ?? library, entries, ...commentOf(library, clause, "Package") };
}

function entryOf(library: string, declaration: Node): Entry {
  const specs = /^(type|var|const)_declaration$/.test(declaration.type)
    ? parts(declaration)
    : [declaration];
  const [node] = specs;
  const names = specs.flatMap((spec) => spec.childrenForFieldName("name"));
  if (names.length !== 1) {
    fail(library, declaration, "a comment describes one name; declare each on a line of its own");
  }
  const name = names[0].text;
  const body = node.type === "type_spec" ? optional(node, "type") : undefined;
  const members =
    body?.type === "struct_type"
      ? parts(parts(body)[0])
      : body?.type === "interface_type"
        ? parts(body)
        : [];
  return {
    name,
    node,
    members: members.map((member) => entryOf(library, member)),
    ...commentOf(library, declaration, name),
  };
}

/** As is Go's custom, the comment on an exported name must start with that name. */
function commentOf(library: string, node: Node, name: string): Comment {
  const above = node.tree.rootNode.text
    .split("\n", node.startPosition.row)
    .map((line) => line.trim());
  const lines = above.slice(above.findLastIndex((line) => !line.startsWith("//")) + 1);
  const directives = new Map<string, string>();
  for (const line of lines.filter((each) => /^\/\/\S/.test(each))) {
    const [, directive, argument = ""] =
      DIRECTIVE.exec(line) ?? fail(library, node, `${line} is no directive; see docs/go.md`);
    directives.set(directive, argument);
  }
  const documentation = lines
    .filter((line) => line.startsWith("// "))
    .map((line) => line.slice(3))
    .join(" ");
  if (isExported(name) && !documentation.startsWith(`${name} `)) {
    fail(
      library,
      node,
      `this is not documented; write a sentence above it that starts with "${name}"`,
    );
  }
  return { documentation, directives };
}
