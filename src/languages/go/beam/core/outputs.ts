import { PipelineError, type OutputOptions, type ProcessContext } from "../../../../model";
import type { GoType } from "../../stdlib/language/go-type";
import { KV, pair, single, type ElementType } from "./elements";
import type { Emit } from "./iterators";
import * as mtime from "./mtime";
import { releaserOf, unchanged, type Conversion, type TypeBindings } from "./type-bindings";
import { fault } from "../rules/faults";

/** The outputs of one ParDo. The first is the step's main output, and the others have tags. */
export class Outputs {
  /** Set before each call of the learner's code. */
  context!: ProcessContext<unknown>;
  /** Set while no element is at hand to take a window from. */
  stamp?: OutputOptions;

  constructor(readonly count: number) {}

  get tags(): string[] {
    return Array.from({ length: Math.max(0, this.count - 1) }, (_, index) => String(index + 1));
  }

  /** An emitter for any of the forms: with or without an event time, and with or without a key. */
  plainEmitter(index: number): Emit {
    return (...values) => {
      if (values.length === 1) {
        this.#send(index, values[0]);
      } else if (values[0] instanceof mtime.Time) {
        this.#send(index, toElement(values.slice(1)), values[0]);
      } else {
        this.#send(index, toElement(values));
      }
    };
  }

  /** An emitter that takes values of these types, or returned values likewise. */
  declaredEmitter(index: number, types: GoType[]): Emit {
    const isTimed = hasEventTime(types);
    const [first = unchanged, second]: Conversion[] = types.slice(Number(isTimed)).map(releaserOf);
    const make = (a: unknown, b: unknown): unknown =>
      second ? new KV(first(a), second(b)) : first(a);
    return isTimed
      ? (time, a, b) => this.#send(index, make(a, b), time as mtime.Time)
      : (a, b) => this.#send(index, make(a, b));
  }

  #send(index: number, element: unknown, time?: mtime.Time): void {
    if (index === 0 && !time && !this.stamp) {
      this.context.emit(element);
      return;
    }
    const timestamp = time?.Milliseconds() ?? this.stamp?.timestamp;
    this.context.emitWith(element, {
      ...this.stamp,
      timestamp,
      tag: index ? String(index) : undefined,
    });
  }
}

export function outputType(types: GoType[], bindings: TypeBindings): ElementType {
  const parts = types.slice(Number(hasEventTime(types)));
  if (parts.length > 2 || parts.length === 0) {
    throw fault(
      "too many return values, or a bad parameter type for an emitter",
      `An element is a value, or a key and a value, but this has ${parts.length} parts.`,
      "Put further values into a struct.",
    );
  }
  const [first, second] = parts.map((type) => bindings.resolve(type));
  return parts.length === 2 ? pair(first, second) : single(first);
}

function hasEventTime(types: GoType[]): boolean {
  return types.length > 1 && types[0].text === "beam.EventTime";
}

function toElement(values: unknown[]): unknown {
  if (values.length > 2 || values.length === 0) {
    throw tooManyValues(values.length);
  }
  return values.length === 2 ? new KV(values[0], values[1]) : values[0];
}

function tooManyValues(count: number): PipelineError {
  return new PipelineError(
    `An element is a value, or a key and a value, but this has ${count} parts.`,
    {
      hint: "Put further values into a struct. With forEach, write `(x) => emit(x)`: it passes three arguments.",
    },
  );
}
