import type { SideInput, Stamp, Window } from "../../model";
import type { Execution } from "../execution";

interface Contents {
  elements: unknown[];
  /** The tick that brought the last of them. */
  tick: number;
  /** Each worker makes its own view. */
  views: Map<number, unknown>;
}

/** Gathers a side input by window, and knows when a window of it can be read. */
export class SideInputStore {
  readonly #windows = new Map<string, Contents>();

  constructor(
    private readonly input: SideInput<unknown>,
    private readonly execution: Execution,
  ) {
    execution.outletOf(input.collection).observe(this);
  }

  receive(element: unknown, { window }: Stamp): void {
    const contents = this.#contentsOf(window);
    const { tick } = this.execution;
    if (contents.tick !== tick && this.#replacesEarlierFirings()) {
      contents.elements = [];
    }
    contents.elements.push(element);
    contents.tick = tick;
    if (contents.views.size > 0) {
      contents.views.clear();
    }
  }

  isReadyFor(main: Window): boolean {
    const { collection } = this.input;
    const window = this.#sideWindow(main);
    const isComplete = this.execution.outletOf(collection).watermark > window.maxTimestamp;
    return isComplete || (this.#isTriggered() && this.#contentsOf(window).elements.length > 0);
  }

  viewFor(main: Window): unknown {
    const { elements, views } = this.#contentsOf(this.#sideWindow(main));
    const { cluster } = this.execution;
    const worker = cluster?.workers.current ?? 0;
    if (!views.has(worker)) {
      views.set(worker, this.input.toView(cluster?.inOrder(elements) ?? elements));
    }
    return views.get(worker);
  }

  #isTriggered(): boolean {
    return this.input.collection.windowing.trigger.kind !== "default";
  }

  #replacesEarlierFirings(): boolean {
    const { latestOnly, collection } = this.input;
    const firesAgain = this.#isTriggered() || collection.windowing.allowedLateness > 0;
    return firesAgain && (latestOnly || !collection.windowing.accumulating);
  }

  #sideWindow(main: Window): Window {
    // Building the graph made sure that there is one.
    return this.input.collection.windowing.windowFn.sideWindow!(main);
  }

  #contentsOf({ id }: Window): Contents {
    let contents = this.#windows.get(id);
    if (!contents) {
      contents = { elements: [], tick: -1, views: new Map() };
      this.#windows.set(id, contents);
    }
    return contents;
  }
}
