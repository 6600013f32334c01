import type { Inspection } from "./inspection";
import { inputsOf, lineage, type Output, outputName, outputsOf, type Part } from "./parts";

/** What a part gives out. A main output that is unused, beside tagged ones, is left out. */
export function shownOutputs(
  part: Part,
  { parts, counts }: Inspection,
): { collection: number; name?: string }[] {
  const outputs = outputsOf(part, parts);
  const isUsed = ({ collection, tag }: Output): boolean =>
    tag !== undefined || counts[collection] > 0 || Boolean(parts.readers.get(collection)?.length);
  return (outputs.some(isUsed) ? outputs.filter(isUsed) : outputs).map(({ collection }) => ({
    collection,
    name: outputName(collection, parts),
  }));
}

/** Such as "6 in, 4 out". A source has only the second half. */
export function flowText(part: Part, inspection: Inspection): string {
  const total = (collections: number[]): string =>
    collections.reduce((sum, id) => sum + (inspection.counts[id] ?? 0), 0).toLocaleString("en");
  const inputs = inputsOf(part);
  const out = `${total(outputsOf(part, inspection.parts).map(({ collection }) => collection))} out`;
  return inputs.length > 0 ? `${total(inputs)} in, ${out}` : out;
}

/** Where a collection comes from, as seen from a part that reads it: "Split (long)". */
export function originText(collection: number, reader: Part, { parts }: Inspection): string {
  const { step } = parts.producers.get(collection)!;
  const around = lineage(reader);
  const origin = lineage(parts.ofStep.get(step.id)!).find((part) => !around.includes(part));
  const name = outputName(collection, parts);
  return `${origin?.label}${name === undefined ? "" : ` (${name})`}`;
}

export function hasFailed(part: Part, { failure }: Inspection): boolean {
  return failure !== undefined && part.steps.some(({ id }) => id === failure.step?.id);
}
