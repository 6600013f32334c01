import {
  encodeValue,
  hashText,
  outputsOf,
  sideInputsOf,
  type Graph,
  type Indexed,
  type Step,
} from "../model";

/** A larger input is left as it is: nobody writes out its answer by hand. */
const LARGEST_VARIED = 100_000;
/** How often an element appears, by its hash: a quarter vanish and a quarter repeat. */
const COPIES = [0, 1, 1, 2];

/**
 * Drops and repeats some elements. The choice follows each element's value, so two programs with
 * the same input see the same change, whatever else they do. Of a list written out in the program
 * it follows all the values, or an answer could pass for a filter by listing what should be kept.
 */
export function varyElements<T>(
  elements: Indexed<T>,
  variation: number,
  { work }: Step,
): Indexed<T> {
  if (elements.length === 0 || elements.length > LARGEST_VARIED) {
    return elements;
  }
  const all = Array.from({ length: elements.length }, (_, index) => elements.at(index) as T);
  const seed =
    work.kind === "source" && work.isLiteral
      ? all.reduce((sum, element) => (sum + hashText(encodeValue(element), 0)) >>> 0, variation)
      : variation;
  const drawn = all.map((element) => ({ element, hash: hashText(encodeValue(element), seed) }));
  const copies = drawn.map(({ hash }) => COPIES[hash % COPIES.length]);
  // There is always a change, and always something left.
  if (copies.every((count) => count === copies[0] && count < 2)) {
    const least = drawn.reduce((smallest, { hash }) => Math.min(smallest, hash), Infinity);
    copies[drawn.findIndex(({ hash }) => hash === least)] = 2;
  }
  return drawn.flatMap(({ element }, index) => Array<T>(copies[index]).fill(element));
}

/** Such a source is a setting or a lookup table, which a repeated element would break. */
export function feedsOnlySideInputs(source: Step, { steps }: Graph): boolean {
  const sideInputs = new Set(steps.flatMap(sideInputsOf).map(({ collection }) => collection));
  const reached = new Set([source.output]);
  const leaves: Step[] = [];
  for (const step of steps.slice(source.id)) {
    if (step === source || step.inputs.some((input) => reached.has(input))) {
      const outputs = outputsOf(step);
      outputs.forEach((output) => reached.add(output));
      if (!steps.some(({ inputs }) => inputs.some((input) => outputs.includes(input)))) {
        leaves.push(step);
      }
    }
  }
  return leaves.every((leaf) => outputsOf(leaf).some((output) => sideInputs.has(output)));
}
