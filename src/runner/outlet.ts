import type { Collection, Stamp } from "../model";
import { asyncNotAllowed } from "../model";
import type { Execution } from "./execution";
import { digest } from "./mutation";
import type { Operator } from "./operators/operator";

/** Every one of a collection's first elements is inspected, and after those one in so many. */
const INSPECTED_FIRST = 500;
const INSPECTION_INTERVAL = 4096;

export interface Receiver {
  receive(element: unknown, stamp: Stamp): void;
}

/** A collection at run time: it hands each element straight on to the steps that read it. */
export class Outlet {
  count = 0;
  /** No element that is still to come is on time before this. */
  watermark = -Infinity;
  readonly #consumers: { consumer: Operator; entrance: Receiver }[] = [];
  readonly #observers: Receiver[] = [];
  /** Where an element that is not inspected goes. With one consumer, there is no loop between. */
  #target: Receiver = { receive: () => {} };
  #nextInspection = 0;
  #emittedInBundle: { element: object; digest: number }[] = [];

  constructor(
    readonly collection: Collection<unknown>,
    private readonly producer: Operator,
    private readonly execution: Execution,
  ) {}

  /** The entrance is the consumer itself, unless a cluster puts a shuffle before it. */
  connect(consumer: Operator, entrance: Receiver): void {
    this.#consumers.push({ consumer, entrance });
    this.#retarget();
  }

  /** An observer sees every element, and is no step of the pipeline. */
  observe(observer: Receiver): void {
    this.observeEveryTry(this.execution.cluster?.onCommit(observer) ?? observer);
  }

  /** This one also sees the outputs of a bundle that goes on to fail. */
  observeEveryTry(observer: Receiver): void {
    this.#observers.push(observer);
    this.#retarget();
  }

  send(element: unknown, stamp: Stamp): void {
    if (this.count++ < this.#nextInspection) {
      this.#target.receive(element, stamp);
    } else {
      this.#inspectAndSend(element, stamp);
    }
  }

  /** At the end of a bundle: has the producer changed something that it had already emitted? */
  verifyEmitted(): void {
    const changed = this.#emittedInBundle.find((each) => digest(each.element) !== each.digest);
    this.#emittedInBundle = [];
    if (changed) {
      this.execution.reportMutation(this.producer, changed.element, {
        message: "This step changed an output after emitting it.",
        hint: "Emit a new object each time: later steps may still be holding the old one.",
      });
    }
  }

  #retarget(): void {
    const receivers = [...this.#observers, ...this.#consumers.map(({ entrance }) => entrance)];
    const receive = (element: unknown, stamp: Stamp): void => {
      for (const receiver of receivers) {
        receiver.receive(element, stamp);
      }
    };
    const target = receivers.length === 1 ? receivers[0] : { receive };
    const recode = this.collection.coder?.recode;
    this.#target = recode
      ? { receive: (element, stamp) => target.receive(recode(element), stamp) }
      : target;
  }

  #inspectAndSend(element: unknown, stamp: Stamp): void {
    this.#nextInspection = this.count + (this.count < INSPECTED_FIRST ? 0 : INSPECTION_INTERVAL);
    if (element instanceof Promise) {
      throw asyncNotAllowed(element);
    }
    const { coder } = this.collection;
    coder?.verify?.(element);
    this.execution.recorder.sample(this.collection, element, stamp);
    // The steps that follow get a recoded element as a copy, and so cannot change this one.
    if (typeof element !== "object" || element === null || coder?.recode) {
      this.#target.receive(element, stamp);
      return;
    }
    this.#observers.forEach((observer) => observer.receive(element, stamp));
    let before = digest(element);
    for (const { consumer, entrance } of this.#consumers) {
      const mutationsSeen = this.execution.mutationsSeen;
      entrance.receive(element, stamp);
      const after = digest(element);
      // A fused step further on may have made the change, and has then been blamed already.
      if (after !== before && this.execution.mutationsSeen === mutationsSeen) {
        this.execution.reportMutation(consumer, element, {
          message: "This step changed its input element.",
          hint: "Make a copy and change that: other steps, or a retry, may read the same element.",
        });
      }
      before = after;
    }
    if (this.#emittedInBundle.push({ element, digest: before }) === 1) {
      this.execution.verifyAtEndOfBundle(this);
    }
  }
}
