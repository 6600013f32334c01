import type { Node } from "web-tree-sitter";
import { optional, ownDescendants, parametersOf } from "../../syntax";
import type { Translation } from "../translation";
import { membersOf } from "../../types/members";
import { inputOf, outputOf } from "./elements";
import { checkCombine, checkParDo, isCalledByBeam } from "./functions";
import { hasUnexportedFields } from "./encoding";
import { failing, through } from "./faults";
import { faultOf, typesMade } from "./portability";
import { spell } from "../../types/spelling";
import { argumentTypes } from "../../types/inference";
import { under, type Elements, type Signature } from "../../types/types";
import type { Arguments } from "../../types/scope";

// Beam checks by reflection that each function suits its input, and `typed("func(…)", fn)` lets the
// flavour do the same. That is a burden to whoever edits the TypeScript. So the elements' types are
// followed from step to step here, and if every step is right, the plain functions go bare.

const COMBINES_BY_KEY = /^(stats\.Count|(beam|stats|top)\.\w+PerKey)$/;

/** What is known of a transform's outputs, and whether its function can go without a signature. */
export function followStep(
  cx: Translation,
  transform: string,
  given: Arguments,
  signature: Signature,
): { outputs?: Elements[]; isBare: boolean } {
  const [{ signatures }, args] = [cx.facts, given.values];
  if (!isWrittenOut(given, signature)) {
    signatures.areChecked = false;
    return { isBare: false };
  }
  const check = transform.startsWith("beam.ParDo")
    ? checkParDo
    : transform.startsWith("beam.Combine")
      ? checkCombine
      : undefined;
  if (!check) {
    const output = outputOf(transform, args);
    signatures.areChecked &&= output !== undefined;
    return { outputs: output && [output], isBare: signatures.areChecked };
  }
  const checked = check(transform, args);
  if (!checked) {
    signatures.areChecked = false;
    return { isBare: false };
  }
  const { outputs, isPlain, returnsPair } = checked;
  const [, fn] = args;
  const methods = fn.type.kind === "func" ? [] : [...membersOf(fn.type).values()];
  const sources = fn.source
    ? [fn.source]
    : methods.flatMap(
        ({ method }) => (method && isCalledByBeam(method.name) && method.source?.node) || [],
      );
  for (const source of sources) {
    if (isPlain && (!returnsPair || returnsDirectly(source))) {
      signatures.notePlain(source, returnsPair);
    } else {
      signatures.noteNeeded(source);
    }
  }
  const isBare = fn.source
    ? signatures.isBare(fn.source)
    : signatures.areChecked && isPlain && !returnsPair;
  return { outputs, isBare };
}

/** The code of a step's arguments, with notes of what real Beam would make of the step. */
export function withNotes(
  cx: Translation,
  transform: string,
  given: Arguments,
  signature: Signature,
  codes: string[],
): string[] {
  if (!isWrittenOut(given, signature)) {
    return codes;
  }
  const loses = !cx.facts.registry.hasCoders && hasUnexportedFields(typesMade(transform, given));
  const scope = loses ? through(cx, "losingFields", codes[0]) : codes[0];
  const input = mayFailToHash(cx, transform, given)
    ? given.values.findIndex(({ type }) => spell(type) === "beam.PCollection")
    : -1;
  return codes
    .map((code, index) => (index === input ? through(cx, "hashingKeys", code) : code))
    .with(0, failing(cx, scope, faultOf(cx, transform, given)));
}

/** Whether the flavour must look at the type of a step's keys, which it then has to be told. */
function mayFailToHash(cx: Translation, transform: string, { values }: Arguments): boolean {
  // Prism does not lift a combine that fires by count, and then hashes nothing.
  if (!cx.isStrict || !COMBINES_BY_KEY.test(transform) || cx.root.text.includes("trigger.")) {
    return false;
  }
  const key = inputOf(values)?.parts[0];
  const mayFail = !key || under(key).kind === "slice" || /^(bool|float64)$/.test(spell(key));
  cx.facts.signatures.areChecked &&= !mayFail;
  return mayFail;
}

function isWrittenOut({ values, isSpread }: Arguments, signature: Signature): boolean {
  return !isSpread && argumentTypes(signature, values.length, false).length === values.length;
}

function returnsDirectly(source: Node): boolean {
  const body = optional(source, "body");
  const hasNames = parametersOf(optional(source, "result")).some(({ name }) => name);
  return !!body && !hasNames && ownDescendants(body, ["defer_statement"]).length === 0;
}
