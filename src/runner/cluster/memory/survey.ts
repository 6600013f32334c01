import type { Variable } from "../../../model/cluster";
import type { Cell, Contents } from "./cells";
import type { Snapshot } from "./heap";
import type { ProgramState } from "./program-state";

/** A cell that existed before the pipeline ran, and of which each worker has its own contents. */
export interface Place {
  cell: Cell;
  variable: Variable;
  /** What the main program has in it. */
  inMain: Contents;
  /** What a new worker has in it. */
  atStart: Contents;
  /** Whether it is part of a DoFn instance. */
  isInstance: boolean;
}

/** Lists all the program's memory as a pipeline starts, under the names that lead to it. */
export class Survey {
  readonly places = new Map<Cell, Place>();
  /** Instances and classes, which may gain fields. */
  readonly #itemized: object[] = [];
  readonly #seen = new Set<object>();
  /** Cells that travel to the workers with the pipeline, as `main` left them. */
  readonly #shipped: Snapshot;
  readonly #ofInstances: Snapshot;

  /** `inputs` are the sources' elements, which flow between workers and belong to none. */
  constructor(
    private readonly state: ProgramState,
    private readonly inputs: Snapshot,
  ) {
    const { heap, instances, variables, passed, sites } = state;
    this.#itemizeOwnObjects();
    this.#ofInstances = heap.snapshot(instances);
    this.#shipped = this.#findShipped();

    this.#follow(
      [...instances].filter((each) => heap.isItemized(each)),
      undefined,
      false,
    );
    for (const { site, cell } of variables) {
      const { name = "", position } = sites[site];
      const variable: Variable = { id: `v${site}`, kind: "variable", name, position };
      this.#follow(this.#add(cell, variable).flat(), variable, true);
    }
    this.#follow([globalThis], undefined, false);
    const named = passed.filter(({ site }) => sites[site].name);
    for (const { site, value } of [...named, ...passed]) {
      const { name = "", position } = sites[site];
      const kind = name ? "variable" : "object";
      this.#follow([value], { id: `v${site}`, kind, name, position }, true);
    }
    for (const [index, instance] of [...instances].entries()) {
      const original = state.originals.get(instance);
      const source = named.find(({ value }) => value === original);
      const { name = "", position } = source ? sites[source.site] : {};
      const kind = name ? "variable" : "object";
      this.#follow([instance], { id: `i${index}`, kind, name, position }, false);
    }
    this.#follow(
      Array.from(instances, (instance) => instance.constructor),
      undefined,
      true,
    );
  }

  /** Adds the fields that instances and classes have gained, as in `setup`. */
  findNewFields(): void {
    for (const object of this.#itemized) {
      for (const [cell, name] of this.state.heap.cellsOf(object)) {
        if (!this.places.has(cell)) {
          const variable = fieldOf(object, name!);
          const isInstance = this.state.instances.has(object);
          this.places.set(cell, { cell, variable, inMain: [], atStart: [], isInstance });
        }
      }
    }
  }

  /** A SimpleFunction or a CombineFn that was made where it is used has only its fields to go by. */
  #itemizeOwnObjects(): void {
    const { heap, variables, passed, sites, workersStart } = this.state;
    const declared = new Set(variables.flatMap(({ cell }) => cell.read()));
    for (const { site, value } of passed.slice(workersStart?.passedBefore)) {
      const isOwn = declared.has(value.constructor) || value.constructor?.name === "";
      const isInput = heap.cellsOf(value).some(([cell]) => this.inputs.has(cell));
      if (sites[site].kind === "made" && isOwn && !isInput && !(Symbol.iterator in value)) {
        heap.itemize(value);
      }
    }
  }

  #findShipped(): Snapshot {
    const { heap, instances, variables, passed, sites, workersStart } = this.state;
    if (!workersStart) {
      return new Map();
    }
    const captured = variables.filter(({ cell }) => !workersStart.globals.has(cell));
    const made = passed
      .slice(workersStart.passedBefore)
      .filter(({ site }) => sites[site].kind === "made");
    return heap.snapshot([
      ...instances,
      ...captured.flatMap(({ cell }) => cell.read()),
      ...made.map(({ value }) => value),
    ]);
  }

  #follow(values: unknown[], variable: Variable | undefined, withStatics: boolean): void {
    const { heap } = this.state;
    heap.walk(values, this.#seen, withStatics, (object) => {
      const cells = heap.cellsOf(object).filter(([cell]) => !this.inputs.has(cell));
      if (!heap.isItemized(object)) {
        return cells.flatMap(([cell]) => this.#add(cell, variable!));
      }
      this.#itemized.push(object);
      for (const [cell, name] of cells) {
        const field = fieldOf(object, name!);
        this.#follow(this.#add(cell, field).flat(), field, withStatics);
      }
      return [];
    });
  }

  /** Returns what the cell leads to. */
  #add(cell: Cell, variable: Variable): Contents[] {
    const inMain = cell.read();
    const fresh = this.#shipped.has(cell) ? undefined : this.state.workersStart?.globals.get(cell);
    const isInstance = this.#ofInstances.has(cell);
    this.places.set(cell, { cell, variable, inMain, atStart: fresh ?? inMain, isInstance });
    return fresh ? [inMain, fresh] : [inMain];
  }
}

function fieldOf(object: object, name: string): Variable {
  if (object === globalThis) {
    return { id: `global ${name}`, kind: "variable", name };
  }
  const isStatic = typeof object === "function";
  const given: unknown = (isStatic ? object : object.constructor)?.name;
  const owner = typeof given === "string" && given !== "Object" && given ? given : undefined;
  const kind = isStatic ? "static" : "field";
  return { id: `${kind} ${owner ?? ""}.${name}`, kind, name, owner };
}
