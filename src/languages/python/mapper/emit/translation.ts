import { Imports, mark, note, quote, safeName } from "../../../shared/mapper/emitter";
import type { Refusals } from "../../../shared/mapper/refusals";
import type { NameHelp } from "../../../shared/stubs/types";
import type { Entry } from "../library";
import type { Syntax } from "../syntax";
import { planDeclarations, type Keyword } from "../types/declarations";
import type { Program } from "../types/program";
import { isReached } from "../types/reach";
import type { Binding } from "../types/scopes";
import { Comments } from "./comments";
import type { Mistake } from "./mistake";
import type { Translator } from "./translator";

const FLAVOUR = "beam/python";
const STDLIB = "beam/python/stdlib";

/** Stands where code was refused, so that the rest can still be looked at. */
const REFUSED = "undefined";

/** What all parts of one program's translation share. */
export abstract class Translation implements Translator {
  readonly imports = new Imports((name) => this.#taken.has(name));
  /** What only notes use. */
  readonly hiddenImports = new Imports((name) => this.#taken.has(name));
  readonly comments: Comments;
  /** The names that a fragment uses but does not define. */
  readonly missing = new Set<string>();
  /** The special attributes, such as `__doc__`, that the flavour's objects have not. */
  readonly unknownAttributes: Syntax[] = [];
  /** What each `with` statement does when it is left. */
  readonly exits = new Map<Syntax, string>();
  /** The label of each loop that has an `else`. */
  readonly loopLabels = new Map<Syntax, string>();
  readonly #taken: Set<string>;
  readonly #plans = new Map<Binding, Map<Syntax, Keyword>>();
  readonly #numbered = new Map<string, number>();

  constructor(
    readonly program: Program,
    private readonly refusals: Refusals,
    readonly isFragment: boolean,
  ) {
    const own = program.scopes.bindings.filter(
      (binding) => !binding.scope.node.is("class_definition") && !program.importedPath(binding),
    );
    this.#taken = new Set(own.map(({ name }) => name));
    this.comments = new Comments(program.tree);
  }

  abstract expression(node: Syntax): string;
  abstract statement(node: Syntax): string;

  /** A name from the flavour, such as `len` or `beam.Map`. It is imported if need be. */
  use(target: string, module = FLAVOUR): string {
    const [head, ...rest] = target.split(".");
    const isDefault = head === "beam";
    const local = isDefault
      ? this.imports.useDefault(module, head)
      : this.imports.use(module, head);
    return [local, ...rest].join(".");
  }

  useEntry({ target, isStdlib }: Entry): string {
    return this.use(target, isStdlib ? STDLIB : FLAVOUR);
  }

  /** A call of one of the flavour's functions. */
  helper(target: string, ...args: string[]): string {
    return `${this.use(target)}(${args.join(", ")})`;
  }

  /** One of the flavour's `checks`, for use in a note. */
  check(target: string): string {
    return target.replace("checks", this.hiddenImports.use(FLAVOUR, "checks"));
  }

  /** Code whose value goes through one of the `checks`, out of sight. */
  checked(target: string, code: string, ...args: string[]): string {
    return note(`${this.check(target)}(`) + code + note(`${["", ...args].join(", ")})`);
  }

  /** What really exists. It is fetched only for a program that names something unknown. */
  get names(): NameHelp {
    this.refusals.wantsNames = true;
    return this.refusals.names;
  }

  /** The annotation for a variable that may hold anything. */
  get anyType(): string {
    return `: ${this.imports.use(FLAVOUR, "Any")}`;
  }

  /** A variable's name in TypeScript. */
  local(name: string): string {
    return safeName(name) === name ? name : this.spare(safeName(name));
  }

  /** A name that the program does not use. */
  spare(name: string): string {
    return this.#taken.has(name) ? this.spare(`${name}_`) : name;
  }

  /** As `spare`, and different each time. */
  fresh(name: string): string {
    const count = (this.#numbered.get(name) ?? 0) + 1;
    this.#numbered.set(name, count);
    return this.spare(count === 1 ? name : `${name}${count}`);
  }

  /** The keyword with which this site declares its variable, if it does. */
  keywordAt(identifier: Syntax): Keyword | undefined {
    const binding = this.program.scopes.bindingOf(identifier);
    return binding && this.planOf(binding).get(identifier);
  }

  planOf(binding: Binding): Map<Syntax, Keyword> {
    if (!this.#plans.has(binding)) {
      this.#plans.set(binding, planDeclarations(binding));
    }
    return this.#plans.get(binding)!;
  }

  mark(at: Syntax, column?: number): string {
    const position = this.refusals.positionOf(at.node);
    return mark({ ...position, column: column ?? position.column });
  }

  refuse(at: Syntax, construct: string, hint: string): string {
    this.refusals.unsupported(at.node, construct, hint);
    return REFUSED;
  }

  /** For what Python's parser would reject. */
  reject(at: Syntax, message: string, hint: string): string {
    this.refusals.invalid(at.node, `SyntaxError: ${message}`, hint);
    return REFUSED;
  }

  /** Reports a mistake now if it is certain to be hit, and else gives code that raises it. */
  fail(at: Syntax, mistake: Mistake, isCertain = isReached(this.program, at)): string {
    const { error, message, hint, spelling } = mistake;
    if (!isCertain) {
      const made = `new ${this.use(error)}(${quote(message)})`;
      return this.mark(at) + this.helper("raising", made, quote(hint));
    }
    const fix = spelling ? this.refusals.replacement(spelling[0].node, spelling[1]) : mistake.fix;
    this.refusals.invalid(at.node, `${error}: ${message}`, hint, fix);
    return REFUSED;
  }
}
