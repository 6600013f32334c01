import { sideInputsOf, type Graph, type Step } from "../../model";
import type { GraphOutline, StepOutline } from "../../model/trace";

/** The graph as plain data, without its functions. */
export function outlineOf({ transforms, steps, dialect }: Graph): GraphOutline {
  return {
    transforms: transforms.map(({ id, title, parent, position, userDefined }) => ({
      id,
      label: title,
      parent: parent?.id,
      position,
      userDefined,
    })),
    steps: steps.map(stepOutline),
    printing: dialect.spelling.print,
  };
}

function stepOutline(step: Step): StepOutline {
  const { id, work, transform, inputs, output, random } = step;
  const tagged = work.kind === "parDo" ? [...work.tagged] : [];
  return {
    id,
    kind: work.kind,
    transform: transform.id,
    inputs: inputs.map((input) => input.id),
    sideInputs: sideInputsOf(step).map(({ collection }) => collection.id),
    outputs: [
      { collection: output.id },
      ...tagged.map(([tag, each]) => ({ collection: each.id, tag })),
    ],
    random,
  };
}
