import { LIMITS } from "../../model/limits";
import { SDKS, type Sdk } from "../../languages";
import type { Tag } from "./tags";

interface Block {
  opening: Tag;
  /** Who sees the branch that is being read. */
  audience: readonly Sdk[];
  /** Who is left for the branches after it. */
  remaining: readonly Sdk[];
  sawElse: boolean;
}

type Fault = (tag: Tag, message: string, hint: string) => void;

/** Follows `if`, `else` and `end`, and knows who sees the text after each. */
export class Blocks {
  readonly #open: Block[] = [];
  #missingEnds: number;

  constructor(
    tags: Tag[],
    private readonly fault: Fault,
  ) {
    const count = (kind: Tag["kind"]): number => tags.filter((tag) => tag.kind === kind).length;
    this.#missingEnds = count("if") - count("end");
  }

  /** Undefined outside any block. */
  get audience(): readonly Sdk[] | undefined {
    return this.#open.at(-1)?.audience;
  }

  follow(tag: Tag): void {
    if (tag.kind === "if") return this.#begin(tag, tag.sdks);
    if (tag.kind !== "else-if" && tag.kind !== "else" && tag.kind !== "end") return;

    const block = this.#open.at(-1);
    if (!block) {
      const name = tag.kind.replace("-", " ");
      return this.fault(tag, `This {{${name}}} has no {{if}}`, "remove it, or open a block above");
    }
    if (tag.kind === "end") return void this.#open.pop();
    if (block.sawElse) {
      this.fault(tag, "This block has had its {{else}}", "put {{else}} last, and only once");
    }
    block.sawElse = tag.kind === "else";
    choose(block, tag.kind === "else-if" ? tag.sdks : SDKS);
  }

  finish(): void {
    while (this.#open.length > 0) this.#abandon();
  }

  #begin(opening: Tag, sdks: Sdk[]): void {
    // A block that nobody could see shows where a missing {{end}} belongs.
    const around = this.audience;
    if (this.#missingEnds > 0 && around && !sdks.some((sdk) => around.includes(sdk))) {
      this.#abandon();
    }
    if (this.#open.length === LIMITS.nesting) {
      this.fault(opening, `Blocks are nested more than ${LIMITS.nesting} deep`, "flatten them");
    }
    const block = { opening, audience: [], remaining: this.audience ?? SDKS, sawElse: false };
    choose(block, sdks);
    this.#open.push(block);
  }

  #abandon(): void {
    const block = this.#open.pop();
    this.#missingEnds--;
    if (block && this.#open.length < LIMITS.nesting) {
      this.fault(block.opening, "This {{if}} is never closed", "add {{end}} after its text");
    }
  }
}

function choose(block: Block, sdks: readonly Sdk[]): void {
  block.audience = block.remaining.filter((sdk) => sdks.includes(sdk));
  block.remaining = block.remaining.filter((sdk) => !sdks.includes(sdk));
}
