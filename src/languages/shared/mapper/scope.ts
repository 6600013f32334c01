/** The names that one part of a program declares, inside the parts around it. */
export class NestedScope<Entry> {
  readonly names = new Map<string, Entry>();
  readonly parent?: this;

  constructor(parent?: NestedScope<Entry>) {
    this.parent = parent as this | undefined;
  }

  /** This scope and those around it, innermost first. */
  get chain(): this[] {
    return [this, ...(this.parent?.chain ?? [])];
  }
}
