import * as model from "../../../../model";
import { ANY, type Hint } from "../../reflection";
import type { PipelineOptions } from "../core/options";
import { BuiltIn, type PTransform } from "../core/ptransform";
import { breaksRule } from "../core/rules";
import { runsOnWorkers } from "../core/streamed";
import { recoderFor, verifyElement } from "../encoding/coding";
import { applyKeyRules } from "../encoding/keys";
import { fits } from "./consistency";
import { declared, isAny, textOf, union } from "./hint";
import { hintOfValue } from "./of-values";
import { hintOf, reflectionOf, setHint } from "./reflected";
import { signatureOf } from "./signatures";
import { requireInput, requireWellFormed, type Site } from "./site";

type Collection = model.Collection<unknown>;

export interface Expansion {
  transform: PTransform;
  label: string;
  input: unknown;
  /** The collections in the input. */
  inputs: Collection[];
  options: PipelineOptions;
}

/** Expands a transform as the SDK does: it checks the input's type, and types the output. */
export function expandChecked(expansion: Expansion): unknown {
  const { transform, input, inputs, options } = expansion;
  const signature = transform instanceof BuiltIn ? signatureOf(transform.title) : undefined;
  const checksTypes = options.pipeline_type_check !== false;
  const site = siteOf(expansion);
  const [wanted] = site.reflection.inputs ?? [];
  requireWellFormed([wanted?.hint, site.reflection.output]);
  if (checksTypes && wanted && input instanceof model.CollectionHandle) {
    requireInput(site, wanted.hint);
  }
  const inferred = (checksTypes && signature?.typing(site)) || ANY;

  const output = transform.expand(input);
  if (!(output instanceof model.CollectionHandle)) {
    return output;
  }
  const { collection } = output;
  if (checksTypes && !inputs.includes(collection)) {
    setHint(collection, outputHint(site, hintOf(collection), inferred));
  }
  if (signature?.keys) {
    applyKeyRules(collection, signature.keys, site.input);
  }
  collection.coder ??= {
    verify: verifierOf(collection, options),
    recode: isReadBack(collection) ? recoderFor(hintOf(collection)) : undefined,
  };
  return output;
}

/** A reshuffle encodes its elements, and so does a combine that may have to add its default. */
function isReadBack({ graph, id }: Collection): boolean {
  const { work, output } = graph.steps.at(-1)!;
  return (
    output.id === id && (work.kind === "reshuffle" || (work.kind === "group" && work.hasDefault))
  );
}

function siteOf({ transform, label, input, inputs }: Expansion): Site {
  const types = inputs.map(hintOf);
  return {
    label,
    input: union(types),
    inputs: types,
    isByName: !Array.isArray(input),
    producer: inputs[0]?.producer.name ?? "",
    reflection: reflectionOf(transform),
    given: transform instanceof BuiltIn ? transform.given : [],
  };
}

/** `inner` is the type that a composite's last step gave, which its own hint must then fit. */
function outputHint({ label, reflection: { output } }: Site, inner: Hint, inferred: Hint): Hint {
  if (isAny(inner)) {
    return output ? declared(output) : inferred;
  }
  if (output && !fits(inner, output)) {
    breaksRule(
      "TypeCheckError",
      `"${label}" is hinted to give ${textOf(output)}, but its last step gives ${textOf(inner)}.`,
      "Correct the type hint, or the steps in expand.",
    );
  }
  return inner;
}

/** Workers encode some of every step's outputs, to learn their size. */
function verifierOf(collection: Collection, options: PipelineOptions): (element: unknown) => void {
  return (element) => {
    const type = hintOf(collection);
    if (options.runtime_type_check && !fits(hintOfValue(element), type)) {
      breaksRule(
        "TypeCheckError",
        `This step is hinted to give ${textOf(type)}, but gave ${textOf(hintOfValue(element))}.`,
        "Convert the output, or correct the type hint.",
      );
    }
    if (runsOnWorkers()) {
      verifyElement(element, type);
    }
  };
}
