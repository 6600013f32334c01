import type { Node } from "web-tree-sitter";
import { contains } from "../syntax";
import { Signatures } from "./signatures";
import { Registry } from "./registry";

/**
 * What holds of the program as a whole. It is translated twice: the first pass gathers these
 * facts, and the second uses them to leave out copies and helpers that nothing could observe.
 */
export class Facts {
  /** Every name that the program declares. Imports step aside for them. */
  readonly declaredNames = new Set<string>();
  readonly typeNames = new Set<string>();
  /** The names at the top level of the TypeScript, beside which those of `main` come to stand. */
  readonly topNames = new Set<string>();
  readonly signatures = new Signatures();
  readonly registry = new Registry();
  callsInit = false;
  /** The functions that return a closure, by their nodes' ids, each with a variable that it uses. */
  readonly closureMakers = new Map<number, string>();
  /** The struct types whose values are changed in place, and so must be copied on assignment. */
  readonly changedTypes = new Set<string>();
  /** The struct types that a pointer may reach inside a slice or another struct. */
  readonly pointedTypes = new Set<string>();
  /** The signatures of the program's own functions, which therefore are not only Beam's iterators. */
  readonly ownSignatures = new Set<string>();
  /** Whether the program can tell a nil slice from an empty one. */
  observesNil = false;
  usesJson = false;
  /** Whether a format may ask for the type of what it prints. */
  printsTypes = false;
  readonly #variables = new Map<number, VariableFacts>();

  of(declaration: Node): VariableFacts {
    const facts = this.#variables.get(declaration.id) ?? new VariableFacts(declaration);
    this.#variables.set(declaration.id, facts);
    return facts;
  }
}

export class VariableFacts {
  isUsed = false;
  isAssigned = false;
  isChangedInPlace = false;
  isAddressed = false;
  /** A function other than the one that declares it uses it. */
  isCaptured = false;
  isCompared = false;
  /** It is declared by a `var` that gives no value. */
  startsAtZero = false;
  /** The loop `for next(&x)` that fills it, with all that it fills, and the iterator's type. */
  filledBy?: { loop: Node; targets: VariableFacts[]; iterator: string };
  #firstMention = Infinity;
  #lastMention = -1;
  /** Its statements `x = append(x, …)`, each with the outermost loop that repeats it. */
  readonly #growths: Node[] = [];
  /** The earliest place where its slice may come to be shared with something else. */
  #firstShare = Infinity;

  constructor(private readonly declaration: Node) {}

  grows(statement: Node): void {
    let reach = statement;
    for (
      let node = statement.parent;
      node && !contains(node, this.declaration);
      node = node.parent
    ) {
      reach = node.type === "for_statement" ? node : reach;
    }
    this.#growths.push(reach);
  }

  isMentionedAt({ startIndex }: Node): void {
    this.#firstMention = Math.min(this.#firstMention, startIndex);
    this.#lastMention = Math.max(this.#lastMention, startIndex);
  }

  /** Whether the loop that fills it is all that uses it, and so can declare it. */
  belongsToLoop({ ownSignatures }: Facts): boolean {
    const { loop, targets, iterator } = this.filledBy ?? {};
    const isConfined = (each: VariableFacts): boolean =>
      each.startsAtZero &&
      !each.isCaptured &&
      !each.isAddressed &&
      each.#firstMention >= loop!.startIndex &&
      each.#lastMention <= loop!.endIndex;
    return targets !== undefined && !ownSignatures.has(iterator!) && targets.every(isConfined);
  }

  isSharedAt(node: Node): void {
    this.#firstShare = Math.min(this.#firstShare, node.startIndex);
  }

  /** Whether `append` can be `push`: nothing else sees the slice until it has stopped growing. */
  get growsInPlace(): boolean {
    const isPrivate = !this.isCaptured && !this.isAddressed;
    return isPrivate && this.#growths.every(({ endIndex }) => endIndex <= this.#firstShare);
  }

  get keyword(): "let" | "const" {
    return this.isAssigned || !(this.#growths.length === 0 || this.growsInPlace) ? "let" : "const";
  }
}
