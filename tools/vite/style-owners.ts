import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Selector, type SelectorComponent, transform } from "lightningcss";
import type { Plugin } from "vite";

// All style sheets of the page share one space of names, so these rules keep them apart:
// - A class or an animation belongs to one sheet.
// - Every selector holds a class of its own sheet, and so reaches only that sheet's elements.
// - It may also name the common sheets' classes, and those in its `/* borrows: a, b */` comment.
// - A class that only qualifies another, as `warning` in `.notice.warning`, belongs to no sheet.

/** Any sheet may refine their classes, under a class of its own. */
const COMMON = /^(theme\/|widgets\/|console\/problem-card)/;

/** They style elements by their tag. */
const GLOBAL = /^theme\//;

interface Sheet {
  file: string;
  borrowed: string[];
  animations: string[];
  /** Each selector as its compounds, and each compound as its classes. */
  selectors: { line: number; compounds: string[][]; isNested: boolean }[];
}

/** Fails the build if one style sheet could restyle another's elements by accident. */
export function styleOwners(): Plugin {
  let folder = "";
  return {
    name: "pipeschool:style-owners",
    apply: "build",
    configResolved: ({ root }) => void (folder = join(root, "src/ui")),
    buildStart() {
      const faults = findCollisions(readSheets(folder));
      if (faults.length > 0) this.error(faults.map((fault) => `\nsrc/ui/${fault}`).join(""));
    },
  };
}

export function readSheets(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return Object.fromEntries(
    files
      .filter((file) => file.endsWith(".css"))
      .map((file) => [file.replaceAll("\\", "/"), readFileSync(join(folder, file), "utf8")]),
  );
}

/** `sources` are by their path from `src/ui`. */
export function findCollisions(sources: Record<string, string>): string[] {
  const sheets = Object.entries(sources).map(([file, css]) => parse(file, css));
  // The common sheets claim their classes first.
  const rank = ({ file }: Sheet): number => (GLOBAL.test(file) ? 0 : COMMON.test(file) ? 1 : 2);
  sheets.sort((left, right) => rank(left) - rank(right) || left.file.localeCompare(right.file));
  const owners = claim(sheets);
  const faults = sheets.flatMap((sheet) => [
    ...selectorFaults(sheet, owners),
    ...sheet.borrowed
      .filter((name) => !owners.has(name))
      .map((name) => `${sheet.file}: it borrows .${name}, which no sheet has; remove that`),
    ...sheet.animations.flatMap((name) => {
      const first = sheets.find(({ animations }) => animations.includes(name))!;
      if (first === sheet) return [];
      return `${sheet.file}: the animation ${name} is also in ${first.file}; rename one`;
    }),
  ]);
  return [...new Set(faults)];
}

/** The sheet of each class. A compound is about its first class that is not another sheet's. */
function claim(sheets: Sheet[]): Map<string, string> {
  const owners = new Map<string, string>();
  const qualifiers = new Set<string>();
  // A sheet that styles a class on its own has the best claim, so the message blames the other.
  for (const { file, borrowed, selectors } of sheets) {
    for (const [name, ...others] of selectors.map(({ compounds }) => compounds.flat())) {
      const isAlone = name !== undefined && others.length === 0 && !borrowed.includes(name);
      if (isAlone && !owners.has(name)) owners.set(name, file);
    }
  }
  for (const sheet of sheets) {
    for (const classes of sheet.selectors.flatMap(({ compounds }) => compounds)) {
      const [subject, ...rest] = classes.filter(
        (name) => !mayName(sheet, name, owners) && !(name !== classes[0] && qualifiers.has(name)),
      );
      if (subject && !owners.has(subject)) owners.set(subject, sheet.file);
      if (COMMON.test(sheet.file)) rest.forEach((name) => qualifiers.add(name));
    }
  }
  return owners;
}

function mayName({ file, borrowed }: Sheet, name: string, owners: Map<string, string>): boolean {
  const owner = owners.get(name) ?? "";
  return borrowed.includes(name) || (owner !== file && COMMON.test(owner));
}

function selectorFaults(sheet: Sheet, owners: Map<string, string>): string[] {
  const { file } = sheet;
  return sheet.selectors.flatMap(({ line, compounds, isNested }) => {
    const names = compounds.flat();
    const taken = names.filter(
      (name) => (owners.get(name) ?? file) !== file && !mayName(sheet, name, owners),
    );
    if (taken.length > 0) {
      return taken.map(
        (name) =>
          `${file}:${line}: .${name} is also styled by ${owners.get(name)}; rename one, or if ` +
          `they are the same elements, begin this sheet with /* borrows: ${name} */`,
      );
    }
    if (isNested || GLOBAL.test(file) || names.some((name) => owners.get(name) === file)) return [];
    return `${file}:${line}: this selector reaches the whole page; add a class of this sheet to it`;
  });
}

function parse(file: string, css: string): Sheet {
  const borrowed = /\/\* borrows: ([^*]*)\*\//.exec(css)?.[1].match(/[\w-]+/g) ?? [];
  const sheet: Sheet = { file, borrowed, animations: [], selectors: [] };
  transform({
    filename: file,
    code: Buffer.from(css),
    visitor: {
      Rule: {
        keyframes: ({ value }) => void sheet.animations.push(value.name.value),
        style({ value }) {
          const line = value.loc.line + 1;
          for (const selector of value.selectors) {
            const isNested = selector.some(({ type }) => type === "nesting");
            sheet.selectors.push({ line, compounds: compoundsOf(selector), isNested });
          }
        },
      },
    },
  });
  return sheet;
}

function compoundsOf(selector: Selector): string[][] {
  const compounds: string[][] = [[]];
  for (const part of selector) {
    if (part.type === "combinator") compounds.push([]);
    if (part.type === "class") compounds.at(-1)!.push(part.name);
  }
  return [...compounds, ...selector.flatMap(innerSelectors).flatMap(compoundsOf)];
}

/** Those in `:is()`, `:not()` and their like. */
function innerSelectors(part: SelectorComponent): Selector[] {
  const isList = part.type === "pseudo-class" && "selectors" in part && part.kind !== "host";
  return isList ? part.selectors : [];
}
