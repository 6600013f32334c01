import type { Node } from "web-tree-sitter";
import { declaredIn } from "../../shared/editor/offers";
import type { Offer } from "../../shared/editor/types";
import { field, parts } from "../../shared/mapper/nodes";
import type { Declarations } from "../../shared/stubs/types";
import { libraryAt, stubPackage } from "../mapper/library";
import { optional, specsOf } from "../mapper/syntax";
import compiled from "../stubs/compiled/declarations.json";

export function libraryNames(owner: string): Offer[] {
  return declaredIn(compiled as Declarations, owner);
}

/** The packages that a file imports, by its names for them, and then those that it could. */
export function packagesFor(root: Node): Offer[] {
  const all = libraryNames("").map((offer) => ({
    ...offer,
    name: offer.name.split("/").at(-1)!,
    fullName: offer.name,
  }));
  const declarations = parts(root).filter(({ type }) => type === "import_declaration");
  const imported = declarations.flatMap(specsOf).flatMap((spec) => {
    const path = stubPackage(libraryAt(pathOf(spec)) ?? "")?.path;
    const offer = all.find(({ fullName }) => fullName === path);
    return offer ? { ...offer, name: optional(spec, "name")?.text ?? offer.name } : [];
  });
  const missing = all
    .filter(
      (offer) =>
        !imported.some(({ name, fullName }) => name === offer.name || fullName === offer.fullName),
    )
    .map((offer) => ({
      ...offer,
      needsImport: { from: offer.fullName, ...importLine(offer.fullName, root, declarations) },
    }));
  return [...imported, ...missing];
}

function pathOf(spec: Node): string {
  return field(spec, "path").text.slice(1, -1);
}

/** In a group, the standard library comes first, and each part is in alphabetical order. */
function importLine(
  path: string,
  root: Node,
  declarations: Node[],
): { offset: number; text: string } {
  const order = (each: string): string => `${Number(each.includes("."))}${each}`;
  const group = declarations
    .map((each) => parts(each)[0])
    .find(({ type }) => type === "import_spec_list");
  if (group) {
    const previous = parts(group).findLast((spec) => order(pathOf(spec)) < order(path));
    return { offset: previous?.endIndex ?? group.startIndex + "(".length, text: `\n\t"${path}"` };
  }
  const last = declarations.at(-1);
  if (last) {
    return { offset: last.endIndex, text: `\nimport "${path}"` };
  }
  const clause = parts(root).find(({ type }) => type === "package_clause");
  const block = `import (\n\t"${path}"\n)`;
  return clause
    ? { offset: clause.endIndex, text: `\n\n${block}` }
    : { offset: 0, text: `${block}\n\n` };
}
