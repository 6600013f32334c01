import type { Position } from "../../../model";
import { isHolder, type Cell } from "./cells";
import { Heap, type PrivateField, type Snapshot } from "./heap";

/** A place in the program that declares a variable, or passes a value on. */
export interface Site {
  /** `global` variables are those at the top of the program; `made` is a `new` expression. */
  kind: "global" | "local" | "made" | "passed";
  name?: string;
  position?: Position;
}

/** A constant has no setter. */
type Accessors = [site: number, get: () => unknown, set?: (value: unknown) => void];

/** A site in a loop is heard only this often, so that a large input does not pile up here. */
const MOST_PER_SITE = 32;

/**
 * Where a program keeps state that its steps could reach. JavaScript gives no way into a closure,
 * so the program is rewritten to call `declare`, `pass`, `hide` and `startWorkersHere`.
 */
export class ProgramState {
  /** False while a pipeline runs: what a worker makes is its own already. */
  isListening = true;
  readonly heap = new Heap();
  readonly variables: { site: number; cell: Cell }[] = [];
  readonly passed: { site: number; value: object }[] = [];
  /** DoFns and the like, which a worker gets a copy of and discards when a bundle fails. */
  readonly instances = new Set<object>();
  /** The learner's own object, for each instance that is a copy. */
  readonly originals = new Map<object, object>();
  /** The globals as a worker finds them, where workers start the program afresh. */
  workersStart?: { globals: Snapshot; passedBefore: number };
  readonly #heard: number[] = [];

  constructor(readonly sites: Site[]) {}

  declare(...variables: Accessors[]): void {
    for (const [site, get, set] of variables.filter(([site]) => this.#hears(site))) {
      const read = (): unknown[] => {
        try {
          return [get()];
        } catch {
          // Its declaration has not been reached yet.
          return [];
        }
      };
      this.variables.push({ site, cell: { read, write: ([value]) => set?.(value) } });
    }
  }

  pass<T>(site: number, value: T): T {
    if (this.isListening && isHolder(value) && this.#hears(site)) {
      this.passed.push({ site, value });
    }
    return value;
  }

  hide(...fields: PrivateField[]): void {
    if (this.isListening) {
      this.heap.privateFields.push(...fields);
    }
  }

  ship(instance: object, original?: object): void {
    if (this.isListening) {
      this.instances.add(instance);
      // A list or a dict that is sent as an argument has no fields of the learner's.
      if (!(Symbol.iterator in instance)) {
        this.heap.itemize(instance);
      }
      if (original && original !== instance) {
        this.originals.set(instance, original);
      }
    }
  }

  /** What the program does to its globals from here on, workers will not see. */
  startWorkersHere(): void {
    if (this.workersStart) {
      return;
    }
    const declared = this.variables
      .filter(({ site }) => this.sites[site].kind === "global")
      .map(({ cell }) => [cell, cell.read()] as const)
      .filter(([, contents]) => contents.length > 0);
    const held = this.heap.snapshot(
      declared.map(([, [value]]) => value),
      true,
    );
    this.workersStart = {
      globals: new Map([...declared, ...held]),
      passedBefore: this.passed.length,
    };
  }

  #hears(site: number): boolean {
    this.#heard[site] = (this.#heard[site] ?? 0) + 1;
    return this.#heard[site] <= MOST_PER_SITE;
  }
}
