import * as model from "../../../../model";
import { builtIn } from "../names";
import { PCollection } from "../pvalue";
import type { FieldOf } from "../shapes";
import { collectionOf } from "../step";
import type { PTransform } from "./transform";

/** What `split` does with elements that do not have exactly one of its tags. */
export interface SplitOptions<Other extends string = string> {
  /** Fields that are no mistake, though they have no output. By default, the tags. */
  knownTags?: string[];
  /** For any other field: fail (the default), drop it, or send it to `unknownTagName`. */
  unknownTagBehavior?: "error" | "ignore" | "rename";
  unknownTagName?: Other;
  /** Whether an element must have exactly one field. True by default. */
  exclusive?: boolean;
}

type Outputs<T, Tag extends string, Other extends string> = {
  [Name in Tag]: PCollection<Exclude<FieldOf<T, Name>, undefined>>;
} & { [Name in Other]: PCollection<unknown> };

/** Sends `{ small: x }` to the output `small` as `x`: one step with several outputs. */
export function split<
  T extends object,
  Tag extends string = keyof T & string,
  Other extends string = never,
>(
  tags: Tag[],
  options: SplitOptions<Other> = {},
): PTransform<PCollection<T>, Outputs<T, Tag, Other>> {
  const { unknownTagBehavior, unknownTagName, exclusive = true } = options;
  const renamed = unknownTagBehavior === "rename" ? [String(unknownTagName)] : [];
  const names = [...new Set<string>([...tags, ...renamed])];
  const known = options.knownTags ?? names;

  const process = (element: T, context: model.ProcessContext<never>): void => {
    const fields = Object.entries(element);
    if (exclusive && fields.length !== 1) {
      throw new model.PipelineError(`An element to split has ${fields.length} fields, not one.`, {
        hint: "Give each element one tag, or pass { exclusive: false } to split.",
      });
    }
    for (const [field, value] of fields) {
      const tag = known.includes(field) ? field : (renamed[0] ?? field);
      const isMistake = !known.includes(field) && (unknownTagBehavior ?? "error") === "error";
      // The model reports a tag that has no output.
      if (isMistake || names.includes(tag)) {
        context.emitWith(value, { tag });
      }
    }
  };

  return builtIn(`Split(${tags})`, (input: PCollection<T>) => {
    const outputs = model.parDoWithOutputs(collectionOf(input), { process }, { tags: names });
    const entries = names.map((name) => [
      name,
      new PCollection(input.pipeline, outputs.tagged(name)),
    ]);
    return Object.fromEntries(entries) as Outputs<T, Tag, Other>;
  });
}
