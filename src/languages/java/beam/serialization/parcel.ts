import { host, shipped, type Graph, type Problem, type Transform } from "../../../../model";
import type { Facts } from "../../reflection";
import { reject } from "../core/rejection";
import { factsOf } from "../reflection/noted";
import { copyOf } from "./copy";
import { findUnserializable } from "./unserializable";

const posted = new WeakMap<Graph, [Parcel<object>, Transform][]>();

/**
 * A function on its way to the workers. Beam serializes it when the pipeline is run, so it sees what
 * `main` does to it until then, and `main` sees nothing of what the copy does.
 */
export class Parcel<T extends object> {
  /** What a step calls: during a run, the copy. Read it anew for each call. */
  content: T;

  constructor(readonly original: T) {
    this.content = original;
  }

  /** Call it while the transform that needs the function is being applied. */
  post(graph: Graph): this {
    const parcels = posted.get(graph) ?? [];
    parcels.push([this, graph.transforms.at(-1)!]);
    posted.set(graph, parcels);
    if (!factsOf(this.original)) {
      shipped(this.original);
    }
    return this;
  }
}

/** Serializes all the functions of a pipeline. Those of a TypeScript program are not copied. */
export function deliver(graph: Graph): void {
  for (const [parcel, { name, position }] of posted.get(graph) ?? []) {
    const facts = factsOf(parcel.original);
    const found = (facts || !host().enforcesSdkRules) && findUnserializable(parcel.original);
    if (found) {
      reject("IllegalArgumentException", {
        message: `unable to serialize this step's function (NotSerializableException: ${found.name}). Beam copies it to the workers with all that it holds, and ${found.reason}.`,
        hint: found.cure,
        step: { name },
        position,
      });
    }
    if (facts) {
      parcel.content = shipped(copyOf(parcel.original), parcel.original);
      warnOfLostFields(parcel.original, facts, { step: { name }, position });
    }
  }
}

/** A transient field that was given a value, and that nothing will fill again, is a likely slip. */
function warnOfLostFields(
  fn: object,
  { type, transient = [] }: Facts,
  place: Pick<Problem, "step" | "position">,
): void {
  const lost = transient.find(([field, blank]) => Reflect.get(fn, field) !== blank);
  if (lost && !("setup" in fn || "startBundle" in fn)) {
    host().warn({
      message: `The field ${lost[0]} of ${type.name} is transient, so the workers' copies have ${lost[1]} in it.`,
      hint: "Fill it in a @Setup method, or remove transient.",
      ...place,
    });
  }
}
