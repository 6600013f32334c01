import type { Node } from "web-tree-sitter";
import type { Mended } from "../../shared/editor/mending";
import type { Offer } from "../../shared/editor/types";
import { parts } from "../mapper/syntax";
import { isAnnotation, libraryNames, type Members } from "./members";
import type { Place } from "./place";

const DO_FN = "org.apache.beam.sdk.transforms.DoFn";

const PACKAGES = libraryNames("").map(({ name }) => name);

/** The classes of every package, with those of Beam's core first, since names repeat. */
const LIBRARY_CLASSES = PACKAGES.toSorted(
  (left, right) => Number(left.includes("schemas")) - Number(right.includes("schemas")),
).flatMap(libraryNames);

/** What can follow `owner.` in an import. */
export function namesInPackage(owner: string): Offer[] {
  const prefix = owner && `${owner}.`;
  const below = PACKAGES.filter((name) => name.startsWith(prefix)).map(
    (name) => name.slice(prefix.length).split(".")[0],
  );
  const packages = [...new Set(below)].map((name): Offer => ({
    name,
    kind: "module",
    signatures: [`package ${prefix}${name}`],
    documentation: "",
  }));
  return [...packages, ...(owner ? libraryNames(owner).filter(({ name }) => name !== "new") : [])];
}

export function classesAt(place: Place, members: Members): Offer[] {
  const own = place.program.classes.filter((info) => place.classNamed(info.name) === info);
  const library = LIBRARY_CLASSES.filter((offer) => !isAnnotation(offer));
  return [
    ...own.flatMap((info) => members.ownClass(info)),
    ...withImports(
      library.map((offer) => members.libraryClass(offer)),
      place.mended,
    ),
  ];
}

/**
 * A DoFn's annotations need no import inside one. That class may not parse while one is being
 * written, so the word `DoFn` alone brings them.
 */
export function annotationsAt(mended: Mended): Offer[] {
  const inherited = /\bDoFn\b/.test(mended.source) ? libraryNames(DO_FN) : [];
  return [
    ...inherited.filter(isAnnotation),
    ...withImports(LIBRARY_CLASSES.filter(isAnnotation), mended),
  ];
}

/** Those that are imported come first. One whose name another import has taken is left out. */
function withImports(offers: Offer[], mended: Mended): Offer[] {
  const header = parts(mended.root).filter(({ type }) =>
    /^(import|package)_declaration$/.test(type),
  );
  const imports = header.filter(({ type }) => type === "import_declaration");
  const paths = new Set(["java.lang.*", ...imports.map(pathOf)]);
  const taken = new Set([...paths].map((path) => path.split(".").pop()));
  const packageOf = ({ fullName, name }: Offer): string => fullName!.slice(0, -name.length - 1);

  const named = offers.filter(({ fullName }) => paths.has(fullName!));
  const free = offers.filter(({ name }) => !taken.has(name));
  const isImported = (offer: Offer): boolean => paths.has(`${packageOf(offer)}.*`);
  const missing = free
    .filter((offer) => !isImported(offer))
    .map((offer) => ({
      ...offer,
      needsImport: { from: packageOf(offer), ...importLine(offer.fullName!, header, imports) },
    }));
  return [...named, ...free.filter(isImported), ...missing];
}

function pathOf(declaration: Node): string {
  return declaration.text.replace(/^import\s+(static\s)?|[\s;]/g, "");
}

/** In its alphabetical place among the other imports. */
function importLine(
  path: string,
  header: Node[],
  imports: Node[],
): { offset: number; text: string } {
  const line = `import ${path};`;
  const next = imports.find((each) => !each.text.includes("static ") && pathOf(each) > path);
  const last = header.at(-1);
  if (next) {
    return { offset: next.startIndex, text: `${line}\n` };
  }
  return last
    ? { offset: last.endIndex, text: `${imports.length > 0 ? "\n" : "\n\n"}${line}` }
    : { offset: 0, text: `${line}\n\n` };
}
