import type { Node } from "web-tree-sitter";
import { guessClass, libraryClass } from "../library";
import { childOfType, lastName, parts } from "../syntax";
import type { ClassInfo } from "./types";

/** What a file's package and imports make its simple names mean. */
export class ClassPath {
  /** With its final dot, or empty. */
  readonly packagePrefix: string;
  /** The library classes that a fragment uses without importing them. */
  readonly guessed = new Set<ClassInfo>();
  readonly #own = new Map<string, ClassInfo>();
  readonly #single = new Map<string, string>();
  /** The packages and classes whose classes are all imported. */
  readonly wildcards = ["java.lang"];
  readonly #statics: { owner: string; name: string }[] = [];

  constructor(
    root: Node,
    private readonly mayGuess: boolean,
  ) {
    const declared = childOfType(root, "package_declaration");
    this.packagePrefix = declared ? `${parts(declared).at(-1)!.text}.` : "";
    parts(root)
      .filter(({ type }) => type === "import_declaration")
      .forEach((node) => this.#readImport(node));
  }

  add(info: ClassInfo): void {
    this.#own.set(info.qualifiedName, info);
  }

  byQualifiedName(name: string): ClassInfo | undefined {
    return this.#own.get(name) ?? libraryClass(name);
  }

  bySimpleName(name: string): ClassInfo | undefined {
    const imported = this.#single.get(name);
    if (imported) {
      return this.byQualifiedName(imported);
    }
    const candidates = [
      this.packagePrefix + name,
      ...this.wildcards.map((prefix) => `${prefix}.${name}`),
    ];
    return candidates.map((each) => this.byQualifiedName(each)).find(Boolean) ?? this.#guess(name);
  }

  /** The classes from which a static import may bring in this name. */
  staticOwners(name: string): ClassInfo[] {
    return this.#statics
      .filter((each) => each.name === name || each.name === "*")
      .flatMap(({ owner }) => this.byQualifiedName(owner) ?? []);
  }

  /** The full name that a simple one is imported under. */
  importOf(name: string): string | undefined {
    return this.#single.get(name);
  }

  /** The classes whose static members are all imported. */
  get staticWildcards(): string[] {
    return this.#statics.filter(({ name }) => name === "*").map(({ owner }) => owner);
  }

  #guess(name: string): ClassInfo | undefined {
    const info = this.mayGuess ? guessClass(name) : undefined;
    if (info) {
      this.guessed.add(info);
    }
    return info;
  }

  #readImport(node: Node): void {
    const path = parts(node)[0].text.replace(/\s/g, "");
    const isWildcard = childOfType(node, "asterisk") !== undefined;
    const name = lastName(path);
    if (isWildcard) {
      this.wildcards.push(path);
    } else {
      this.#single.set(name, path);
    }
    if (childOfType(node, "static")) {
      this.#statics.push(
        isWildcard ? { owner: path, name: "*" } : { owner: path.slice(0, -name.length - 1), name },
      );
    }
  }
}
