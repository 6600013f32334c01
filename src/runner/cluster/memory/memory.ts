import type { Variable } from "../../../model/cluster";
import { isHolder, objectCell, sameContents, type Contents } from "./cells";
import { restore, type Heap, type Snapshot } from "./heap";
import type { ProgramState } from "./program-state";
import { Survey, type Place } from "./survey";

/** What one worker has changed. What it has made is reached only through that. */
type Image = Map<Place, Contents>;

/**
 * Gives each worker its own memory inside one JavaScript heap, by saving and restoring the
 * program's variables and objects in place. A class, an enum constant or a tag is thus the same
 * object on every worker, and elements that cross between workers still compare equal.
 */
export class Memory {
  readonly #heap: Heap;
  readonly #inputs: Snapshot;
  readonly #survey: Survey;
  readonly #images = new Map<number, Image>();
  readonly #everChanged = new Set<Place>();
  #worker?: number;
  /** The one variable that `forget` puts back, as it was after the latest `setup`. */
  #afterSetup?: Snapshot;

  constructor(
    state: ProgramState,
    inputs: unknown[],
    private readonly onChange: (variable: Variable) => void,
  ) {
    this.#heap = state.heap;
    this.#inputs = state.heap.snapshot(inputs);
    this.#survey = new Survey(state, this.#inputs);
  }

  /** How many cells a change of worker reads. */
  get size(): number {
    return this.#survey.places.size;
  }

  /** What `main` has changed, and workers start without. */
  get stale(): Variable[] {
    return this.#places
      .filter(({ inMain, atStart }) => !sameContents(inMain, atStart))
      .map(({ variable }) => variable);
  }

  enter(worker: number): void {
    if (worker === this.#worker) {
      return;
    }
    if (this.#worker === undefined) {
      this.#reset(this.#places, "atStart");
    } else {
      this.#save().forEach((_, { cell, atStart }) => cell.write(atStart));
    }
    this.#images.get(worker)?.forEach((contents, { cell }) => cell.write(contents));
    this.#worker = worker;
  }

  /** Goes back to the main program, which sees nothing of what the workers did. */
  leave(): void {
    this.#save();
    this.#reset(this.#places, "inMain");
    restore(this.#inputs);
  }

  /** The worker at hand gets new DoFn instances. Its globals stay as they are. */
  discardInstances(): void {
    this.#survey.findNewFields();
    this.#reset(
      this.#places.filter(({ isInstance }) => isInstance),
      "atStart",
    );
  }

  /** Puts one variable back as a worker first has it. */
  forget(id: string): void {
    this.#reset(this.#placesOf(id), "atStart");
    restore(this.#afterSetup ?? new Map());
  }

  /** Call after a `setup`, whose work `forget` must leave alone. */
  rememberSetup(id: string): void {
    const cells = this.#placesOf(id).map(({ cell }) => [cell, cell.read()] as const);
    const held = this.#heap.snapshot(cells.flatMap(([, contents]) => contents));
    this.#afterSetup = new Map([...cells, ...held]);
  }

  /** Gives the main program its own value of a variable again. */
  giveBack(id: string): void {
    this.#reset(this.#placesOf(id), "inMain");
  }

  /**
   * An element that can leave this worker. Parts of it that workers change, such as a DoFn's first
   * buffer, are copied, or they would change under it when the next worker's turn comes.
   */
  detach(value: unknown, met = new Map<object, unknown>()): unknown {
    if (!isHolder(value) || typeof value === "function" || this.#heap.isItemized(value)) {
      return value;
    }
    if (met.has(value)) {
      return met.get(value);
    }
    met.set(value, value);
    const [[cell]] = this.#heap.cellsOf(value);
    const place = this.#survey.places.get(cell);
    if (place && isConstantOfItsClass(value)) {
      return value;
    }
    const contents = cell.read();
    const detached = contents.map((part) => this.detach(part, met));
    if (sameContents(contents, detached) && !(place && this.#isChanging(place, contents))) {
      return value;
    }
    const copy = blankLike(value);
    if (copy) {
      objectCell(copy).write(detached);
      met.set(value, copy);
    }
    return copy ?? value;
  }

  get #places(): Place[] {
    return [...this.#survey.places.values()];
  }

  #placesOf(id: string): Place[] {
    this.#survey.findNewFields();
    return this.#places.filter(({ variable }) => variable.id === id);
  }

  #isChanging(place: Place, contents: Contents): boolean {
    const isEmptyBuffer = contents.length === 0 && place.isInstance;
    return isEmptyBuffer || this.#everChanged.has(place) || !sameContents(contents, place.inMain);
  }

  #save(): Image {
    this.#survey.findNewFields();
    const image: Image = new Map();
    const before = this.#images.get(this.#worker!);
    for (const place of this.#survey.places.values()) {
      const contents = place.cell.read();
      if (!sameContents(contents, place.atStart)) {
        image.set(place, contents);
        this.#everChanged.add(place);
        if (!sameContents(contents, before?.get(place) ?? place.atStart)) {
          this.onChange(place.variable);
        }
      }
    }
    this.#images.set(this.#worker!, image);
    return image;
  }

  #reset(places: Place[], to: "inMain" | "atStart"): void {
    restore(new Map(places.map((place) => [place.cell, place[to]])));
  }
}

/** An enum constant keeps its identity when it is sent, in every SDK. */
function isConstantOfItsClass(object: object): boolean {
  const kind = Object(object.constructor) as object;
  return [kind, Object.getPrototypeOf(kind) as object].some((each) =>
    Object.values(each).includes(object),
  );
}

/** An empty object of the same class, if its contents can be written to one. */
function blankLike(object: object): object | undefined {
  if (Symbol.toStringTag in object && !(object instanceof Map || object instanceof Set)) {
    return undefined;
  }
  const kind = [Array, Map, Set, Date].find((each) => object instanceof each) ?? Object;
  const blank = Reflect.construct(kind, []) as object;
  if (kind !== Array) {
    Object.assign(blank, object);
  }
  return Object.setPrototypeOf(blank, Object.getPrototypeOf(object) as object | null) as object;
}
