import type { Node } from "web-tree-sitter";
import { Imports, mark, safeName } from "../../../shared/mapper/emitter";
import type { Refusals } from "../../../shared/mapper/refusals";
import { BEAM_MODULE, JDK_MODULE } from "../library/compiled";
import { RealLibrary } from "../library/real";
import { declaredNames, Writes } from "../syntax/survey";
import { ClassPath } from "../types/class-path";
import type { ClassInfo, Member } from "../types/types";
import { Comments } from "./comments";
import { Notes } from "./notes/notes";
import type { Translator } from "./translator";

/** What one top-level declaration may need of another. */
export type Dependency = ClassInfo | Member;

/** JavaScript's own names that translated code relies on. */
const GLOBALS = new Set(
  "Array Boolean Date Infinity Iterable Math Number Object String Symbol isFinite isNaN".split(" "),
);

/** Whole-number types whose values can come near their limits in this program. */
export type Extremes = Set<"int" | "long">;

/** All that the parts of one translation share. */
export class Program {
  readonly classPath: ClassPath;
  readonly real: RealLibrary;
  readonly comments: Comments;
  readonly writes: Writes;
  readonly imports: Imports;
  readonly notes: Notes;
  /** The program's own classes, local and anonymous ones too. */
  readonly classes: ClassInfo[] = [];
  /** The extremes that this translation has come across. */
  readonly extremesSeen: Extremes = new Set();
  /** Where uses of top-level declarations are noted, so that they can be put in order. */
  dependencies = new Set<Dependency>();
  /** Why a fragment cannot run alone. */
  incomplete?: string;
  /** Whether the program logs, prints, writes or asserts anything. */
  hasOutput = false;
  hasRun = false;
  /** A name was left unreported, since its import is what is wrong. */
  usesWrongImport = false;
  /** The names that a fragment uses and does not declare, and is given. */
  readonly supplied = new Set<string>();

  readonly #topLevelNames = new Set<string>();
  readonly #declaredNames: Set<string>;
  readonly #exporters = new Map<string, string>();
  #contested?: string;

  /** Arithmetic on `extremes` is written with helpers that are exact, but harder to read. */
  constructor(
    root: Node,
    readonly refusals: Refusals,
    readonly isFragment: boolean,
    readonly extremes: Extremes,
    readonly translator: Translator,
  ) {
    this.classPath = new ClassPath(root, isFragment);
    this.real = new RealLibrary(refusals.names);
    this.comments = new Comments(root);
    this.writes = new Writes(root);
    this.#declaredNames = declaredNames(root);
    this.notes = new Notes(!isFragment, this.unusedName("$notes"));
    this.imports = new Imports((name) => this.#declaredNames.has(name) || name === this.#contested);
  }

  /** The local name of a module's export. Two modules have a `Filter`, and the second steps aside. */
  imported(module: string, name: string): string {
    this.#exporters.set(name, this.#exporters.get(name) ?? module);
    this.#contested = this.#exporters.get(name) === module ? undefined : name;
    return this.imports.use(module, name);
  }

  jdk(name: string): string {
    return this.imported(JDK_MODULE, name);
  }

  beam(name: string): string {
    return this.imported(BEAM_MODULE, name);
  }

  mark(node: Node): string {
    return mark(this.refusals.positionOf(node));
  }

  /** Claims a name at the top of the module. */
  topLevelName(wanted: string): string {
    const name = freeName(safeName(wanted), (each) => this.isReserved(each));
    this.#topLevelNames.add(name);
    this.#declaredNames.add(name);
    return name;
  }

  /** A name that nothing in the program has, for a variable of the translation's own. */
  unusedName(wanted: string): string {
    return freeName(wanted, (name) => this.#declaredNames.has(name));
  }

  /** Whether a variable of this name would hide something that translated code may need. */
  isReserved(name: string): boolean {
    return this.#topLevelNames.has(name) || GLOBALS.has(name);
  }

  /** Runs a part of the translation, and returns what it used. */
  watch(translate: () => string): { code: string; used: Set<Dependency> } {
    const around = this.dependencies;
    const used = (this.dependencies = new Set<Dependency>());
    const code = translate();
    this.dependencies = around;
    return { code, used };
  }
}

/** The name itself, or the first of `name2`, `name3`, … that is free. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let suffix = 2; isTaken(name); suffix++) {
    name = `${wanted}${suffix}`;
  }
  return name;
}
