import type { Position } from "../../../model/problem";
import type { MappedCode, Mapping } from "../mappings";

// Translators build TypeScript as text, and Prettier lays it out afterwards: they need not
// indent, and spare parentheses cost nothing. A mark in the text says where the code after it
// came from. Marks are control characters, which `quote` and `comment` never let through.

const MARK_START = "\u0001";
const MARK_END = "\u0002";
const MARK = new RegExp(`${MARK_START}(\\d+):(\\d+)${MARK_END}`, "g");
const NOTE_START = "\u0003";
const NOTE_END = "\u0004";
const NOTE = new RegExp(`${NOTE_START}([^${NOTE_END}]*)${NOTE_END}`, "g");
const CONTROLS = new RegExp(`[${MARK_START}-${NOTE_END}]`, "g");

/** Put one before each statement and each applied transform, so errors name the original line. */
export function mark({ line, column }: Position): string {
  return `${MARK_START}${line}:${column}${MARK_END}`;
}

/** Put before the code of `main`, if workers load the program's classes and never run that. */
export const MAIN_START = mark({ line: 0, column: 0 });

/**
 * Code that runs, and is left out of the equivalent that is shown. It tells the flavour what the
 * real SDK learns by reflection. The code around it must be whole without it.
 */
export function note(code: string): string {
  return NOTE_START + code + NOTE_END;
}

export function withoutMarks(code: string): string {
  return code.replace(NOTE, "").replace(MARK, "");
}

/** Takes the marks out of finished code and returns them as mappings. */
export function resolveMarks(marked: string): MappedCode & { withNotes?: MappedCode } {
  const shown = marked.replace(NOTE, "");
  return shown === marked
    ? withMappings(shown)
    : { ...withMappings(shown), withNotes: withMappings(marked.replace(NOTE, "$1")) };
}

function withMappings(marked: string): MappedCode {
  const mappings: Mapping[] = [];
  const lines = marked.split("\n").map((text, index) => {
    let removed = 0;
    return text.replace(MARK, (whole: string, line: string, column: string, offset: number) => {
      mappings.push({
        generated: { line: index + 1, column: offset - removed + 1 },
        original: { line: Number(line), column: Number(column) },
      });
      removed += whole.length;
      return "";
    });
  });
  return {
    code: lines.join("\n"),
    mappings: mappings.filter(({ original }) => original.line > 0),
    mainStart: mappings.find(({ original }) => original.line === 0)?.generated,
  };
}

/** A TypeScript string literal that holds exactly this text. */
export function quote(text: string): string {
  return JSON.stringify(text).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}

/** Text made safe to stand between the backticks of a template literal. */
export function templateText(text: string): string {
  return quote(text)
    .slice(1, -1)
    .replace(/\\.|`|\$(?=\{|$)/g, (found) => {
      if (found === '\\"') {
        return '"';
      }
      return found.length === 1 ? `\\${found}` : found;
    });
}

/** Line comments that carry a comment's text, given without its own delimiters. */
export function comment(text: string): string {
  return text
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replace(CONTROLS, ""))
    .map((line) => `//${/^(\s|$)/.test(line) ? "" : " "}${line}\n`)
    .join("");
}

const RESERVED_WORDS = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
   export extends false finally for function if implements import in instanceof interface let new
   null package private protected public return static super switch this throw true try typeof
   undefined var void while with yield Infinity NaN`.split(/\s+/),
);

/** The name itself, unless TypeScript reserves it. */
export function safeName(name: string): string {
  return RESERVED_WORDS.has(name) ? `${name}_` : name;
}

/** Collects the names that translated code takes from modules, and writes the import lines. */
export class Imports {
  readonly #modules = new Map<string, { byDefault?: string; named: Set<string> }>();

  /** `isTaken` says whether the program declares a name itself; an import then steps aside. */
  constructor(private readonly isTaken: (name: string) => boolean = () => false) {}

  /** Returns the local name of a module's export. */
  use(module: string, name: string): string {
    const local = this.#freeName(name);
    this.#module(module).named.add(local === name ? name : `${name} as ${local}`);
    return local;
  }

  useDefault(module: string, name: string): string {
    return (this.#module(module).byDefault ??= this.#freeName(name));
  }

  toString(): string {
    const lines = [...this.#modules]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([module, { byDefault, named }]) => {
        const names = [...named].sort((a, b) => a.localeCompare(b, "en"));
        const clauses = [byDefault, names.length > 0 ? `{ ${names.join(", ")} }` : undefined];
        return `import ${clauses.filter(Boolean).join(", ")} from ${quote(module)};\n`;
      });
    return lines.join("");
  }

  #module(module: string): { byDefault?: string; named: Set<string> } {
    if (!this.#modules.has(module)) {
      this.#modules.set(module, { named: new Set() });
    }
    return this.#modules.get(module)!;
  }

  #freeName(name: string): string {
    return this.isTaken(name) ? this.#freeName(`${name}_`) : name;
  }
}
