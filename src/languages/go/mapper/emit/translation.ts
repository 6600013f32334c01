import type { Node } from "web-tree-sitter";
import { Imports, mark, safeName } from "../../../shared/mapper/emitter";
import type { Fix, MapContext } from "../../../shared/mapper/types";
import { Comments } from "./comments";
import type { Facts } from "../types/facts";
import { REFUSED, Scope, type Frame, type Meaning, type Value } from "../types/scope";
import { namesIn } from "../syntax";
import type { Named } from "../types/types";
import type { Translator } from "./translator";

const FLAVOUR = "beam/go";

/** Globals that translated code uses, and names that TypeScript keeps for its types. */
const TAKEN = new Set(["Map", "Math", "Parameters"]);
const TYPE_KEYWORDS = /^(any|bigint|boolean|never|number|object|string|symbol|unknown)$/;

/** One pass over a program: where it stands, and what it has gathered. */
export class Translation {
  scope = new Scope();
  frame?: Frame;
  readonly comments: Comments;
  readonly translator: Translator;
  /** Structs without a name, by their spelling. */
  readonly anonymous = new Map<string, Named>();
  /** Local and anonymous types, which are written above the program. */
  readonly hoisted: string[] = [];
  /** What is still to be written: such types, and the instances of generics. */
  readonly pending: (() => void)[] = [];
  /** The packages that the program uses: each one's path, by the name that it goes by. */
  readonly usedPackages = new Map<string, string>();
  /** Answers for a name that nothing declares, where the program is a fragment. */
  supply?: (node: Node) => Meaning;
  /** Whether Go's complaints about what is unused apply. */
  isStrict = false;
  /** The library functions that the program calls. */
  readonly called = new Set<string>();
  /** The names that a fragment's calls of `register` and its kin mention. */
  readonly registered = new Set<string>();
  readonly #names: Set<string>;
  readonly #claimed = new Set<string>();
  readonly #imported = new Map<string, string>();

  constructor(
    readonly root: Node,
    readonly context: MapContext,
    readonly facts: Facts,
    translatorFor: (cx: Translation) => Translator,
  ) {
    this.translator = translatorFor(this);
    this.comments = new Comments(root);
    this.#names = new Set(namesIn(root));
  }

  /** The local name of one of the flavour's exports. */
  use(name: string): string {
    const local = this.#newImports().use(FLAVOUR, name);
    this.#imported.set(local, name);
    return local;
  }

  /** The import of what the finished code uses. Some code is worked out and then not needed. */
  importsFor(code: string): string {
    const imports = this.#newImports();
    const words = new Set(code.replace(/"(?:[^"\\]|\\.)*"|\/\/.*/g, "").match(/\w+/g));
    this.#imported.forEach((name, local) => words.has(local) && imports.use(FLAVOUR, name));
    return imports.toString();
  }

  #newImports(): Imports {
    return new Imports((name) => this.facts.declaredNames.has(name));
  }

  /** A call of one of the flavour's helpers. */
  helper(name: string, ...args: string[]): string {
    return `${this.use(name)}(${args.join(", ")})`;
  }

  mark(node: Node): string {
    return mark(this.context.refusals.positionOf(node));
  }

  /** The TypeScript name for a name that the program declares. */
  nameFor(name: string, isType = false): string {
    const isFree =
      safeName(name) === name && !TAKEN.has(name) && !(isType && TYPE_KEYWORDS.test(name));
    const code = isFree ? name : `${name}_`;
    this.facts.declaredNames.add(code);
    return code;
  }

  /** A name that nothing else has. */
  freshName(base: string): string {
    let name = base;
    for (let count = 2; this.#names.has(name); count++) {
      name = `${base}${count}`;
    }
    this.#names.add(name);
    return this.nameFor(name);
  }

  within<T>(scope: Scope, frame: Frame | undefined, work: () => T): T {
    const outer = { scope: this.scope, frame: this.frame };
    Object.assign(this, { scope, frame });
    const result = work();
    Object.assign(this, outer);
    return result;
  }

  /** Whether this is the first call with the name. */
  claim(name: string): boolean {
    return this.#claimed.size < this.#claimed.add(name).size;
  }

  /** Works in a new block, and then reports the variables that it never used. */
  nested<T>(work: () => T, frame = this.frame): T {
    const scope = new Scope(this.scope);
    const result = this.within(scope, frame, work);
    for (const { node, facts } of this.isStrict ? scope.locals : []) {
      if (!facts.isUsed && (this.wasFollowed || this.#isOnlyMention(node))) {
        this.#reportUnused(node);
      }
    }
    return result;
  }

  #isOnlyMention({ text }: Node): boolean {
    return namesIn(this.root).filter((name) => name === text).length === 1;
  }

  #reportUnused(node: Node): void {
    const message = `\`${node.text}\` is declared and not used`;
    const list = node.parent!;
    if (list.type === "expression_list" && list.namedChildCount > 1) {
      const fix = this.context.refusals.replacement(node, "_");
      this.invalid(node, message, "use it, or write `_` in its place", fix);
    } else {
      this.invalid(node, message, "use it, or remove it");
    }
  }

  /** False once something was refused, since that may well have used a variable or an import. */
  get wasFollowed(): boolean {
    return this.context.refusals.problems.every(({ message }) => message.endsWith("and not used"));
  }

  unsupported(node: Node, construct: string, hint: string): Value {
    this.context.refusals.unsupported(node, construct, hint);
    return REFUSED;
  }

  invalid(node: Node, message: string, hint: string, fix?: Fix): Value {
    this.context.refusals.invalid(node, message, hint, fix);
    return REFUSED;
  }
}
