import type { Library } from "../../../src/languages/python/mapper/library/compiled";
import { argumentsOf, decoratorsOf } from "../../../src/languages/python/mapper/syntax";
import type { CompiledStubs } from "../types";
import { declarationsOf } from "./declarations";
import { memberOf, roleOf } from "./members";
import { dotted, Names } from "./names";
import { contentOf, readModules, type Module } from "./read";

export default async function compile(stubs: Record<string, string>): Promise<CompiledStubs> {
  const names = new Names(await readModules(stubs));
  names.modules.forEach((module) => checkAnnotations(names, module));
  return { library: libraryOf(names), declarations: declarationsOf(names) };
}

/** Fails on an annotation or decorator that names what the stub has not imported. */
function checkAnnotations(names: Names, module: Module): void {
  for (const { node } of module.definitions) {
    const used = [node, ...decoratorsOf(node)]
      .flatMap((part) => part.search(["type", "decorator"]))
      .flatMap((part) => part.search(["identifier"]))
      .filter(({ text }) => !/^(static|class)method$/.test(text));
    used.forEach(({ text }) => names.resolve(module, text));
  }
}

function libraryOf(names: Names): Library {
  const library: Library = { members: {}, aliases: {}, inFlavour: {}, unsupported: [] };
  for (const placed of names.placed.values()) {
    const { name, node } = placed.definition;
    (library.members[placed.owner] ??= {})[name] = memberOf(names, placed);
    const renaming = decoratorsOf(node).find((mark) => mark.text.startsWith("in_flavour("));
    if (renaming) {
      library.inFlavour[placed.path] = contentOf(argumentsOf(renaming)[0]);
    }
  }
  for (const module of names.modules) {
    const prefix = module.name.replace(/^builtins$/, "");
    for (const [name, path] of names.exportsOf(module)) {
      const placed = names.placed.get(path);
      if (dotted(prefix, name) !== path && !(placed && roleOf(names, placed) === "hidden")) {
        library.aliases[dotted(prefix, name)] = path;
      }
    }
    const under = module.settings.get("__flavour__");
    if (under !== undefined) {
      library.inFlavour[prefix] = under;
    }
    library.unsupported.push(...(module.settings.get("__unsupported__")?.match(/\S+/g) ?? []));
  }
  return library;
}
