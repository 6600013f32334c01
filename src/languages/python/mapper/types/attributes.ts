import { ATTRIBUTES, METHODS } from "../library/members";
import { PATTERNS, type Syntax } from "../syntax";
import type { Program } from "./program";

/** True for an attribute or item that is being assigned. */
export function isTarget(node: Syntax): boolean {
  const parent = node.parent!;
  return parent.is(...PATTERNS)
    ? isTarget(parent)
    : node.role === "left" && parent.is("assignment", "augmented_assignment", "for_statement");
}

/** The names that a program's objects may have. */
export class Attributes {
  /** Every `object.name` in the program, by name. */
  readonly mentions = new Map<string, Syntax[]>();
  #classesAreValues?: boolean;
  #fromOutside?: Syntax[];
  /** Names that the program assigns, or spells out as a keyword or in a string. */
  readonly #given = new Set<string>();

  constructor(private readonly program: Program) {
    const { tree, scopes } = program;
    for (const node of tree.module.search(["attribute", "keyword_argument", "string_content"])) {
      if (node.is("attribute")) {
        this.#mention(node);
      } else {
        const words = (node.find("name") ?? node).text.match(/[\p{L}\d_-]+/gu) ?? [];
        words.forEach((word) => this.#given.add(word.replace(/^-+/, "").replaceAll("-", "_")));
      }
    }
    for (const { name, scope, sites } of scopes.bindings) {
      if (scope.node.is("class_definition") && sites[0].kind !== "definition") {
        this.#given.add(name);
      }
    }
  }

  /** True if the program may call a variable that holds a class or an instance, not a function. */
  get classesAreValues(): boolean {
    if (this.#classesAreValues === undefined) {
      // The safe answer stands while the true one is being worked out.
      this.#classesAreValues = true;
      this.#classesAreValues = this.#passesClasses();
    }
    return this.#classesAreValues;
  }

  #passesClasses(): boolean {
    const { program } = this;
    const { scopes } = program;
    const isPassed = (use: Syntax): boolean =>
      program.classOf(use) !== undefined &&
      !["function", "object"].includes(use.role ?? "") &&
      use.parent!.role !== "superclasses";
    return (
      this.mentions.has("__class__") ||
      program.membersNamed("__call__").length > 0 ||
      scopes.unbound.some(({ text }) => text === "type") ||
      scopes.bindings.some(({ uses }) => uses.some(isPassed))
    );
  }

  /** The targets that give an instance an attribute which no method mentions. */
  get assignedOnlyFromOutside(): Syntax[] {
    const { program } = this;
    const isOutside = (mention: Syntax): boolean =>
      !program.methodReceiving(mention.get("object")) && !program.classOf(mention.get("object"));
    return (this.#fromOutside ??= [...this.mentions]
      .filter(([name, mentions]) => !this.isOfLibrary(name) && mentions.every(isOutside))
      .flatMap(([, mentions]) => mentions.filter(isTarget)));
  }

  mayExist(name: string): boolean {
    return this.mayHoldValue(name) || METHODS.has(name) || this.#isMember(name);
  }

  mayHoldValue(name: string): boolean {
    return this.#given.has(name) || ATTRIBUTES.has(name);
  }

  /** True if more than assignments could give an object this attribute. */
  mayBeSetOtherwise(name: string): boolean {
    const { classes, scopes } = this.program;
    return (
      classes.some(({ node }) => scopes.scopeOf(node).names.has(name)) ||
      scopes.unbound.some(({ text }) => text === "setattr") ||
      scopes.bindings.some(({ sites }) => sites[0].path?.startsWith("dataclasses"))
    );
  }

  /** True if the program may keep a value of its own under this name. */
  isGiven(name: string): boolean {
    return this.#given.has(name);
  }

  isOfLibrary(name: string): boolean {
    return METHODS.has(name) || ATTRIBUTES.has(name);
  }

  #isMember(name: string): boolean {
    return this.program.membersNamed(name).length > 0;
  }

  #mention(attribute: Syntax): void {
    const name = attribute.get("attribute").text;
    if (!this.mentions.has(name)) {
      this.mentions.set(name, []);
    }
    this.mentions.get(name)!.push(attribute);
    if (isTarget(attribute)) {
      this.#given.add(name);
    }
  }
}
