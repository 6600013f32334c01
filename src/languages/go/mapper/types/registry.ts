import { reachedFrom } from "./members";
import { spell } from "./spelling";
import type { Type } from "./types";

/** What a program makes known to real Beam's workers. */
export class Registry {
  /** It registers something whose type only the run can tell, so anything may be registered. */
  isOpen = false;
  hasCoders = false;
  /** The variables that hold registered functions. */
  readonly closures = new Set<string>();
  readonly #types = new Set<string>();
  readonly #signatures = new Set<string>();

  /** The types inside a registered one are registered with it. */
  addType(type: Type): void {
    reachedFrom([type])
      .filter(({ kind }) => kind === "named")
      .forEach((each) => this.#types.add(spell(each)));
  }

  hasType(type: Type): boolean {
    return type.kind === "named" && (this.isOpen || this.#types.has(spell(type)));
  }

  addSignature(type: Type): void {
    this.#signatures.add(spell(type));
  }

  hasSignature(type: Type): boolean {
    return this.isOpen || this.#signatures.has(spell(type));
  }
}
