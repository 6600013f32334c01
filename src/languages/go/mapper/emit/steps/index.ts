import type { Node } from "web-tree-sitter";
import { optional, ownDescendants, parametersOf } from "../../syntax";
import type { Translation } from "../translation";
import { membersOf } from "../../types/members";
import { outputOf } from "./elements";
import { checkCombine, checkParDo, isCalledByBeam } from "./functions";
import { hasUnexportedFields } from "./encoding";
import { failing } from "./faults";
import { faultOf, typesMade } from "./portability";
import { note } from "../../../../shared/mapper/emitter";
import { libraryCode } from "../type-code";
import { argumentTypes } from "../../types/inference";
import type { Elements, Signature } from "../../types/types";
import type { Arguments } from "../../types/scope";

// Beam checks by reflection that each function suits its input, and `typed("func(…)", fn)` lets the
// flavour do the same. That is a burden to whoever edits the TypeScript. So the elements' types are
// followed from step to step here, and if every step is right, the plain functions go bare.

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

/** The code of a step's scope, with notes of what real Beam would make of the step. */
export function scopeWithNotes(
  cx: Translation,
  transform: string,
  given: Arguments,
  signature: Signature,
  code: string,
): string {
  if (!isWrittenOut(given, signature)) {
    return code;
  }
  const loses = !cx.facts.registry.hasCoders && hasUnexportedFields(typesMade(transform, given));
  const scope = loses
    ? note(`${libraryCode(cx, "beam", "losingFields")}(`) + code + note(")")
    : code;
  return failing(cx, scope, faultOf(cx, transform, given));
}

function isWrittenOut({ values, isSpread }: Arguments, signature: Signature): boolean {
  return !isSpread && argumentTypes(signature, values.length, false).length === values.length;
}

function returnsDirectly(source: Node): boolean {
  const body = optional(source, "body");
  const hasNames = parametersOf(optional(source, "result")).some(({ name }) => name);
  return !!body && !hasNames && ownDescendants(body, ["defer_statement"]).length === 0;
}
