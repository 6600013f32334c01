import { PipelineError, type Position, type Problem } from "../../model/problem";
import type { ProgramImport } from "../job";

export type Module = Record<string, unknown>;

/** By import specifier. A flavour is initialised when its function is first called. */
export type ModuleLoaders = Record<string, () => Module>;

/** The modules that a program may import. */
export class Modules {
  readonly #loaded = new Map<string, Module>();

  constructor(private readonly loaders: ModuleLoaders) {}

  get specifiers(): string[] {
    return Object.keys(this.loaders);
  }

  readonly require = (specifier: string): Module => {
    if (!Object.hasOwn(this.loaders, specifier)) {
      const { message, hint } = this.#unknownModule(specifier);
      throw new PipelineError(message, { hint });
    }
    const module = this.#loaded.get(specifier) ?? this.loaders[specifier]();
    this.#loaded.set(specifier, module);
    return module;
  };

  /** All that is wrong with a program's imports, found before any of it runs. */
  check(imports: ProgramImport[], locate: (place: Position) => Position | undefined): Problem[] {
    return imports.flatMap(({ specifier, names, position }) =>
      this.#faults(specifier, names).map((fault) => ({ ...fault, position: locate(position) })),
    );
  }

  #faults(specifier: string, names: string[]): Problem[] {
    if (!Object.hasOwn(this.loaders, specifier)) {
      return [this.#unknownModule(specifier)];
    }
    const module = this.require(specifier);
    return names
      .filter((name) => !Object.hasOwn(module, name))
      .map((name) => unknownExport(specifier, name, Object.keys(module)));
  }

  #unknownModule(specifier: string): Problem {
    // A flavour's subpaths are many, so they are listed only for an import of that flavour.
    const isSubpath = (path: string): boolean =>
      this.specifiers.some((root) => path.startsWith(`${root}/`) && !specifier.startsWith(root));
    return {
      message: `There is no module "${specifier}"`,
      hint: `import one of ${this.specifiers.filter((path) => !isSubpath(path)).join(", ")}`,
    };
  }
}

function unknownExport(specifier: string, name: string, exported: string[]): Problem {
  if (name === "default") {
    return {
      message: `"${specifier}" has no default export`,
      hint: `write import { … } or import * as name from "${specifier}"`,
    };
  }
  const start = name.slice(0, 3).toLowerCase();
  const alike = exported.filter((other) => other.toLowerCase().startsWith(start));
  return {
    message: `"${specifier}" has no export named ${name}`,
    hint: alike.length > 0 ? `did you mean ${alike.join(", ")}?` : `it has ${exported.join(", ")}`,
  };
}
