import type { Mismatch, Value } from "../emit/expressions/value";
import type { Signature } from "../types/members";
import { asSuper } from "../types/relations";
import { fullName, is, type JavaType } from "../types/types";

/** Says in Beam's terms why `apply` cannot take a transform. */
export function stepMismatch({ method, parameters }: Signature, step: Value): Mismatch | undefined {
  const input = asSuper(parameters.at(-1)!, "PTransform")?.args[0];
  const shown = step.fit ? step.type : (step.certain ?? step.type);
  const wanted = asSuper(step.certain ?? shown, "PTransform")?.args[0];
  if (method.name !== "apply" || !method.owner.library || !input || !wanted) {
    return undefined;
  }
  const given = is(input, "PBegin") ? "the pipeline itself" : `a \`${fullName(input)}\``;
  const name = step.fit ? fullName(wanted).replaceAll(/\bObject\b/g, "?") : fullName(wanted);
  const taken = is(wanted, "PBegin") ? "starts a pipeline" : `takes a \`${name}\``;
  return { reason: `this step ${taken}, and is applied to ${given}`, hint: cureFor(input, wanted) };
}

function cureFor(input: JavaType, wanted: JavaType): string {
  if (is(input, "PBegin")) {
    return "start with a source, such as `Create.of(…)` or `TextIO.read()`, and apply this to its result";
  }
  if (is(wanted, "PBegin")) {
    return "apply it to the pipeline, not to a collection";
  }
  if (is(wanted, "PCollectionList")) {
    return "put the collections together with `PCollectionList.of(first).and(second)`";
  }
  if (is(wanted, "KeyedPCollectionTuple")) {
    return "put the collections together with `KeyedPCollectionTuple.of(tag, first).and(…)`";
  }
  const [element, needed] = [input, wanted].map((each) => asSuper(each, "PCollection")?.args[0]);
  if (element && is(needed, "KV") && !is(element, "KV")) {
    return "give each element a key first, with `WithKeys` or a step that makes `KV.of(key, value)`";
  }
  if (element && is(needed, "Comparable")) {
    return "these elements have no natural order: give a comparator";
  }
  if (element && needed && /\bObject\b/.test(fullName(needed)) && !is(needed, "KV")) {
    return `Java infers nothing through a chain of calls: name the type in the first, as in \`Window.<${fullName(element)}>into(…)\``;
  }
  if (is(needed, "String")) {
    return "make text of the elements first, as with `ToString.elements()`, or change the step's input type";
  }
  return "use a step for this type of element, or convert the elements first with `MapElements`";
}
