import { note } from "../../../../shared/mapper/emitter";
import type { ClassInfo } from "../../types/types";

const MODULE = "beam/java/notes";

/** What a piece of code takes from around it. */
export type Use = { variable: string; declaredIn: object } | { instanceOf: ClassInfo };

/** Writes the notes that tell the flavour what Beam would learn by reflection. A fragment gets none. */
export class Notes {
  /** In the order of their translation, so those of one function stand together. */
  readonly uses: Use[] = [];
  #isUsed = false;

  /** `name` is what the module is imported as. */
  constructor(
    readonly areWritten: boolean,
    private readonly name: string,
  ) {}

  get importLine(): string {
    return this.#isUsed ? note(`import * as ${this.name} from "${MODULE}";`) : "";
  }

  /** Passes code through a function of the module, with `before` and `after` around it. */
  around(name: string, before: string, code: string, after: string): string {
    return this.areWritten
      ? note(`(${this.#function(name)}(${before}`) + code + note(`${after}))`)
      : code;
  }

  /** A block for a class's body, which describes the class. */
  staticBlock(facts: object): string {
    return note(`static { ${this.#function("described")}(this, ${JSON.stringify(facts)}); }`);
  }

  #function(name: string): string {
    this.#isUsed = true;
    return `${this.name}.${name}`;
  }
}
