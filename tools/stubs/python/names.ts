import type { Definition, Module } from "./read";

/** Stubs take names from these that no stub declares. */
const FOREIGN_MODULES = ["_markers", "abc", "collections.abc", "typing", "typing_extensions"];

/** A definition, with the one path that it is known by. */
export interface Placed {
  path: string;
  /** The path of the module or class that holds it. That of the built-ins is empty. */
  owner: string;
  definition: Definition;
  module: Module;
}

export function dotted(...parts: string[]): string {
  return parts.filter(Boolean).join(".");
}

/** Follows the stubs' imports to what each name means. */
export class Names {
  readonly placed = new Map<string, Placed>();
  readonly #modules: Map<string, Module>;

  constructor(readonly modules: Module[]) {
    this.#modules = new Map(modules.map((module) => [module.name, module]));
    for (const module of modules) {
      module.definitions.forEach((one) => this.#place(module, this.#ownerOf(module, one), one));
    }
  }

  /** What a program cannot name stays in its module. */
  #ownerOf(module: Module, { marks }: Definition): string {
    return marks.includes("type_check_only") ? module.name : this.#homeOf(module);
  }

  /** The outermost package that takes a module's names with `import *`, or else the module. */
  #homeOf({ name }: Module): string {
    const importer = this.modules.find(({ starImports }) => starImports.includes(name));
    return importer ? this.#homeOf(importer) : name.replace(/^builtins$/, "");
  }

  /** Each name that a program can take from a module, with the path of what it means. */
  exportsOf(module: Module): [name: string, path: string][] {
    const passedOn = [...module.imports].filter(([, { isPassedOn }]) => isPassedOn);
    const names = new Set([...this.#ownNames(module), ...passedOn.map(([name]) => name)]);
    return [...names].map((name) => [name, this.resolve(module, name)]);
  }

  /** The path that a dotted name stands for, where a module uses it. */
  resolve(module: Module, text: string): string {
    const [head, ...rest] = text.split(".");
    const path = this.#find(module, head) ?? (this.placed.has(head) ? head : undefined);
    if (path === undefined) {
      throw new Error(`${module.file}: \`${head}\` is not defined; import it`);
    }
    return dotted(path, ...rest);
  }

  #find(module: Module, name: string): string | undefined {
    const [alias, imported] = [module.aliases.get(name), module.imports.get(name)];
    const own = module.definitions.find((definition) => definition.name === name);
    if (own) {
      return dotted(this.#ownerOf(module, own), name);
    }
    if (alias) {
      return this.resolve(module, alias);
    }
    if (!imported) {
      const star = this.#starred(module).find((other) => this.#ownNames(other).includes(name));
      return star && this.#find(star, name);
    }
    const path = dotted(imported.module, imported.name);
    const source = this.#modules.get(imported.module);
    const isSettled = this.#modules.has(path) || FOREIGN_MODULES.includes(imported.module);
    return isSettled ? path : source && this.#find(source, imported.name);
  }

  #starred({ starImports }: Module): Module[] {
    return this.modules.filter(({ name }) => starImports.includes(name));
  }

  /** What `import *` takes from a module. */
  #ownNames(module: Module): string[] {
    return [
      ...module.definitions.map(({ name }) => name),
      ...module.aliases.keys(),
      ...this.#starred(module).flatMap((other) => this.#ownNames(other)),
    ];
  }

  #place(module: Module, owner: string, definition: Definition): void {
    const path = dotted(owner, definition.name);
    if (this.placed.has(path)) {
      throw new Error(`${module.file}: \`${path}\` is declared twice; remove one`);
    }
    this.placed.set(path, { path, owner, definition, module });
    for (const member of definition.members.filter(({ name }) => name !== "__init__")) {
      this.#place(module, path, member);
    }
  }
}
