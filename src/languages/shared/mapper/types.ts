import type { Node } from "web-tree-sitter";
import type { Position, Problem } from "../../../model/problem";
import type { MappedCode, Mapping } from "../mappings";
import type { NameHelp } from "../stubs/types";
import type { Refusals } from "./refusals";

export interface MapProblem extends Problem {
  /** `invalid` code would not compile in its own language; `unsupported` code would. */
  kind: "invalid" | "unsupported";
  position: Position;
  /** Just past the code at fault. */
  end?: Position;
  fix?: Fix;
}

/** A change to the program that mends a problem, for an editor to offer. */
export interface Fix {
  title: string;
  edits: { start: Position; end: Position; text: string }[];
}

export type MapResult =
  | {
      ok: true;
      /** Ready to run, not yet formatted: `formatTypeScript` lays it out for a reader. */
      code: string;
      /** In the order of `code`. */
      mappings: Mapping[];
      /** Where `main` starts in `code`, in a language whose workers never run it. */
      mainStart?: Position;
      /** A step changes a variable that Beam gives it a copy of, so the run must undo that. */
      losesChanges?: boolean;
      /** What runs in its place, if the mapper wrote notes for the flavour. */
      withNotes?: MappedCode;
      /** Why this fragment cannot run alone, if it cannot. It still has an equivalent to show. */
      incomplete?: string;
    }
  | { ok: false; problems: MapProblem[] };

export interface MapContext {
  /** Parses text in the mapper's language. The tree lives until the mapping ends. */
  parse(source: string): Node;
  refusals: Refusals;
}

/** What each language's folder provides, as the default export of its `index.ts`. */
export interface LanguageMapper {
  /** Returns TypeScript with position marks in it (see `shared/emitter.ts`). */
  translate(source: string, context: MapContext): { code: string; incomplete?: string };
  /**
   * Turns a fragment into a whole program in the same language, for real Beam: imports, `main`,
   * the run, and a print of the last collection if it prints nothing. A whole program stays as is.
   */
  complete(source: string, context: MapContext): { source: string; incomplete?: string };
  /** Fetched only once a program has a problem. It is then in `Refusals.names`. */
  loadNames?(): Promise<{ default: NameHelp }>;
}
