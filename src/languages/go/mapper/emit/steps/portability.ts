import { excerpt } from "../../syntax";
import { membersOf, reachedFrom } from "../../types/members";
import type { Registry } from "../../types/registry";
import type { Arguments } from "../../types/scope";
import { identical, spell } from "../../types/spelling";
import {
  defaultType,
  isInterface,
  isStruct,
  isUnknown,
  libraryName,
  under,
  type Type,
} from "../../types/types";
import type { Translation } from "../translation";
import { inputOf } from "./elements";
import { unencodable } from "./encoding";
import type { Fault } from "./faults";
import { signatureIn } from "./functions";
import {
  badElements,
  closure,
  missingMethod,
  outputsOf,
  unregistered,
  unregisteredSurroundings,
} from "./function-faults";

// Real Beam sends functions and elements to its workers, and some things do not survive the trip.
// Only Go's types show that, so it is found here and not by the flavour.

/** The first thing that real Beam would hold against a step, of those that the flavour cannot see. */
export function faultOf(cx: Translation, transform: string, args: Arguments): Fault | undefined {
  const { registry } = cx.facts;
  const input = inputOf(args.values)?.parts ?? [];
  const method = mainMethodOf(transform);
  const fn = method === undefined ? undefined : args.values[1].type;
  const faults = [
    transform === "beam.Create" && mixedValues(args),
    transform === "passert.Equals" && otherExpectedType(input, args),
    fn && missingMethod(fn, method!),
    ...(method === "ProcessElement" ? badElements(signatureIn(fn!, method), registry) : []),
    fn && unregistered(fn, registry),
    ...args.values.map(({ type }, index) => {
      const fault = type.kind === "func" && unencodable(type, registry);
      const isCertain = /\bany\b|map\[|\[\d/.test(spell(type));
      return fault && { ...fault, node: isCertain ? args.nodes[index] : undefined };
    }),
    ...typesMade(transform, args).map((type) => unencodable(type, registry)),
    closure(args, registry),
    fn && unregisteredSurroundings(fn, registry),
    transform.startsWith("debug.Print") && lostStringMethod(input, registry),
  ];
  return faults.find((fault) => fault && (cx.isStrict || fault.node)) || undefined;
}

/** The types of the elements and accumulators that a step brings into the pipeline. */
export function typesMade(transform: string, { values }: Arguments): Type[] {
  if (transform.startsWith("beam.Create")) {
    const types = values.slice(1, 2).map(({ type }) => defaultType(type));
    const shape = types.length > 0 && transform === "beam.CreateList" && under(types[0]);
    const made = shape ? ("element" in shape ? [shape.element] : []) : types;
    return made.filter((type) => !isInterface(type));
  }
  const method = mainMethodOf(transform);
  const names = method === "MergeAccumulators" ? [method, "ExtractOutput"] : [method];
  return names.flatMap((name) => (name ? outputsOf(signatureIn(values[1].type, name)) : []));
}

function mainMethodOf(transform: string): string | undefined {
  return transform.startsWith("beam.ParDo")
    ? "ProcessElement"
    : transform.startsWith("beam.Combine")
      ? "MergeAccumulators"
      : undefined;
}

function mixedValues({ values, nodes }: Arguments): Fault | undefined {
  const types = values.map(({ type }) => defaultType(type));
  const isOpen = types.some((type) => isInterface(type) || isUnknown(type));
  const odd = types.findIndex((type, index) => index > 1 && !identical(type, types[1]));
  if (isOpen || odd < 0) {
    return undefined;
  }
  const [first, other] = [types[1], types[odd]].map(spell);
  return {
    moment: "call",
    message: `value ${excerpt(nodes[odd])} at index ${odd - 1} has type ${other}, want ${first}: the first value is of type ${first}.`,
    hint: "beam.Create needs values of one type, so write a whole float as 2.0.",
    node: nodes[odd],
  };
}

function otherExpectedType(input: Type[], { values }: Arguments): Fault | undefined {
  const expected = values[2] && defaultType(values[2].type);
  if (input.length !== 1 || expected?.kind !== "basic" || identical(expected, input[0])) {
    return undefined;
  }
  return {
    moment: "call",
    message: `inputs don't have matching types: The elements are of type ${spell(input[0])}, and the expected values of type ${spell(expected)}.`,
    hint: `Convert each expected value, as in ${spell(input[0])}(…).`,
  };
}

function lostStringMethod(input: Type[], registry: Registry): Fault | undefined {
  const type = reachedFrom(input).find(
    (each) =>
      isStruct(each) &&
      !libraryName(each) &&
      membersOf(each).has("String") &&
      !registry.hasType(each),
  );
  return (
    type && {
      moment: "never",
      message: `Real Beam would print ${spell(type)} without its String method, as it is not registered.`,
      hint: `In \`func init()\`, call beam.RegisterType(reflect.TypeOf(${spell(type)}{})).`,
    }
  );
}
