import {
  decoratorsOf,
  readTree,
  undecorated,
  type Syntax,
} from "../../../src/languages/python/mapper/syntax";
import { stubParser } from "../parse";

/** A class, a function, or a name with an annotation. */
export interface Definition {
  name: string;
  node: Syntax;
  documentation: string;
  /** The names of its decorators. */
  marks: string[];
  members: Definition[];
}

export interface Import {
  module: string;
  name: string;
  /** True for `X as X`, by which a stub offers a name as its own. */
  isPassedOn: boolean;
}

export interface Module {
  name: string;
  file: string;
  documentation: string;
  definitions: Definition[];
  imports: Map<string, Import>;
  starImports: string[];
  /** The right side of each `name = other`. */
  aliases: Map<string, string>;
  /** The text of each `__setting__ = "text"`. */
  settings: Map<string, string>;
}

export async function readModules(stubs: Record<string, string>): Promise<Module[]> {
  const parse = await stubParser("python");
  return Object.entries(stubs)
    .filter(([file]) => file.endsWith(".pyi") && file !== "_markers.pyi")
    .map(([file, text]) => readModule(file, readTree(parse(file, text), text).module));
}

export function fail(file: string, at: Syntax, message: string): never {
  throw new Error(`${file}:${at.node.startPosition.row + 1}: ${message}`);
}

/** The text of a string literal. */
export function contentOf(literal: Syntax): string {
  return literal.search(["string_content"])[0]?.text ?? "";
}

function readModule(file: string, body: Syntax): Module {
  const module: Module = {
    name: file.replace(/(\/__init__)?\.pyi$/, "").replaceAll("/", "."),
    file,
    documentation: docstring(body.parts[0]) ?? fail(file, body, "this module needs a docstring"),
    definitions: readDefinitions(file, body),
    imports: new Map(),
    starImports: [],
    aliases: new Map(),
    settings: new Map(),
  };
  for (const statement of body.parts) {
    const [first] = statement.parts;
    if (statement.is("import_from_statement")) {
      readImport(module, statement);
    } else if (first?.is("assignment") && !first.find("type")) {
      const [{ text: name }, value] = first.parts;
      if (value.is("string")) {
        module.settings.set(name, contentOf(value));
      } else {
        module.aliases.set(name, value.text);
      }
    }
  }
  return module;
}

function readImport({ imports, starImports }: Module, statement: Syntax): void {
  const module = statement.get("module_name").text;
  if (statement.parts.some((part) => part.is("wildcard_import"))) {
    starImports.push(module);
  }
  for (const imported of statement.all("name")) {
    const name = (imported.find("name") ?? imported).text;
    const alias = imported.find("alias")?.text;
    imports.set(alias ?? name, { module, name, isPassedOn: alias === name });
  }
}

function readDefinitions(file: string, body: Syntax): Definition[] {
  return body.parts.flatMap((statement, index): Definition[] => {
    const isVariable = statement.parts[0]?.is("assignment") && statement.parts[0].find("type");
    const node = isVariable ? statement.parts[0] : undecorated(statement);
    if (!isVariable && !node.is("class_definition", "function_definition")) {
      return [];
    }
    const name = node.get(isVariable ? "left" : "name").text;
    const documentation = docstring(isVariable ? body.parts[index + 1] : node.get("body").parts[0]);
    // A class's own docstring speaks for its `__init__`.
    if (!documentation && name !== "__init__") {
      fail(file, node, `\`${name}\` needs a docstring; say in one sentence what it is for`);
    }
    const marks = decoratorsOf(node).map((mark) => (mark.find("function") ?? mark).text);
    const members = node.is("class_definition") ? readDefinitions(file, node.get("body")) : [];
    return [{ name, node, documentation: documentation ?? "", marks, members }];
  });
}

function docstring(statement: Syntax | undefined): string | undefined {
  const literal = statement?.is("expression_statement") ? statement.parts[0] : undefined;
  return (literal?.is("string") && contentOf(literal).trim()) || undefined;
}
