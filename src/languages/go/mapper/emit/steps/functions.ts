import { EVIDENT } from "../expressions/boxing";
import type { Value } from "../../types/scope";
import { isExported } from "../../syntax";
import { componentsOf, membersOf, pointee } from "../../types/members";
import { spell } from "../../types/spelling";
import {
  isEventTime,
  isStruct,
  libraryName,
  under,
  type Elements,
  type Signature,
  type Type,
} from "../../types/types";
import { inputOf } from "./elements";

/** A step whose function is known to suit its inputs. */
interface Checked {
  outputs: Elements[];
  /** Whether the flavour would call the function rightly without being told its signature. */
  isPlain: boolean;
  /** It returns a key and a value, which a plain function does with `kv`. */
  returnsPair?: boolean;
}

const SURROUNDING = /^(context\.Context|beam\.(EventTime|Window)|typex\.PaneInfo|\w+\.Provider)$/;
const LIFE_CYCLE = /^(Setup|Teardown|StartBundle|FinishBundle|OnTimer)$/;

const WORKING = /^(ProcessElement|CreateAccumulator|AddInput|MergeAccumulators|ExtractOutput)$/;

/** Beam finds these methods by reflection, so the flavour may need their signatures. */
export function isCalledByBeam(method: string): boolean {
  return WORKING.test(method) || LIFE_CYCLE.test(method);
}

/** `beam.ParDo` and its kin. */
export function checkParDo(transform: string, [, fn, ...rest]: Value[]): Checked | undefined {
  const [signature, input] = [signatureIn(fn.type, "ProcessElement"), inputOf(rest)];
  const sides = rest.slice(1).map(({ elements }) => elements?.[0]);
  if (!signature || !input || signature.isVariadic) {
    return undefined;
  }
  const first = signature.params.findIndex((type) => !SURROUNDING.test(spell(type)));
  const params = signature.params.slice(first);
  const wanted = input.parts.map((type, index) =>
    input.isGrouped && index > 0 ? iteratorOf([type]) : spell(type),
  );
  const sideParams = params.slice(wanted.length, wanted.length + sides.length).map(spell);
  const views = sides.map((side, index) => side && viewsOf(side).indexOf(sideParams[index]));
  const emitters = params.slice(wanted.length + sides.length);
  const fails = signature.results.some((type) => spell(type) === "error");
  const returned = signature.results.slice(0, fails ? -1 : undefined);
  const made = [
    returned,
    ...emitters.map((type) => (type.kind === "func" ? type.params : [])),
  ].slice(returned.length > 0 ? 0 : 1);
  const outputs = made.map((parts) => ({
    parts: parts.slice(parts.length > 1 && isEventTime(parts[0]) ? 1 : 0),
  }));

  const fits =
    params.slice(0, wanted.length).map(spell).join() === wanted.join() &&
    views.every((view) => view !== undefined && view >= 0) &&
    emitters.every((type) => type.kind === "func" && type.results.length === 0) &&
    outputs.every(({ parts }) => [1, 2].includes(parts.length)) &&
    outputs.length === Number(transform.slice("beam.ParDo".length) || 1);
  const isPlain =
    first === 0 &&
    !hasState(fn.type) &&
    !fails &&
    !returned.some(isEventTime) &&
    views.every((view) => view === 0) &&
    outputs.every(({ parts }) => parts.every(showsItself)) &&
    isSimple(fn.type);
  return fits ? { outputs, isPlain, returnsPair: returned.length === 2 } : undefined;
}

/** `beam.Combine` and `beam.CombinePerKey`. */
export function checkCombine(transform: string, [, fn, ...rest]: Value[]): Checked | undefined {
  const input = inputOf(rest);
  const merge = signatureIn(fn.type, "MergeAccumulators");
  const [create, add, extract] = ["CreateAccumulator", "AddInput", "ExtractOutput"].map((name) =>
    fn.type.kind === "func" ? undefined : signatureIn(fn.type, name),
  );
  const [taken, output] = [(add ?? merge)?.params.at(-1), (extract ?? merge)?.results[0]];
  if (
    !merge ||
    !taken ||
    !output ||
    input?.isGrouped ||
    input?.parts.length !== (transform.endsWith("PerKey") ? 2 : 1)
  ) {
    return undefined;
  }
  const isDirect = (step?: Signature): boolean =>
    !step || (step.results.length === 1 && !step.params.some(libraryName));
  const isPlain =
    [create, add, merge, extract].every(isDirect) &&
    (!add || !!create) &&
    showsItself(output) &&
    isSimple(fn.type);
  const [accumulator] = merge.results.map(spell);
  const has = (types: Type[] | undefined, ...wanted: string[]): boolean =>
    !types || types.map(spell).join() === wanted.join();
  // The flavour checks the methods that are not plain, since those have their signatures.
  const agree =
    has(merge.params, accumulator, accumulator) &&
    has(create?.params) &&
    has(create?.results, accumulator) &&
    has(add?.params, accumulator, spell(taken)) &&
    has(add?.results, accumulator) &&
    has(extract?.params, accumulator);
  return spell(taken) === spell(input.parts.at(-1)!)
    ? { outputs: [{ parts: input.parts.with(-1, output) }], isPlain: isPlain && agree }
    : undefined;
}

export function signatureIn(type: Type, method: string): Signature | undefined {
  return type.kind === "func" ? type : membersOf(type).get(method)?.method?.signature();
}

function iteratorOf(parts: Type[]): string {
  return `func(${parts.map((type) => `*${spell(type)}`).join(", ")}) bool`;
}

/** The types that a side input may be taken as, the plain one first. A slice could mean two things. */
function viewsOf({ parts }: Elements): string[] {
  const [first, second] = parts;
  if (second) {
    return [iteratorOf(parts), `func(${spell(first)}) ${iteratorOf([second])}`];
  }
  return [
    iteratorOf(parts),
    ...(first.kind === "slice" ? [] : [spell(first), `[]${spell(first)}`]),
  ];
}

function hasState(type: Type): boolean {
  return componentsOf(pointee(type)).some((each) => /^(state|timers)\./.test(libraryName(each)));
}

function showsItself(type: Type): boolean {
  return EVIDENT.test(spell(type)) || (isStruct(type) && !membersOf(type).has("Error"));
}

/** A function, or a struct that has no life cycle and that reaches a worker whole. */
function isSimple(type: Type): boolean {
  const shape = under(pointee(type));
  return (
    shape.kind !== "struct" ||
    (shape.fields.every(({ name, isEmbedded }) => isExported(name) && !isEmbedded) &&
      ![...membersOf(type).keys()].some((name) => LIFE_CYCLE.test(name)))
  );
}
