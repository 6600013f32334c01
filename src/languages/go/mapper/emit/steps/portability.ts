import { nearest } from "../../../../shared/stdlib/nearest";
import { excerpt } from "../../syntax";
import { membersOf, needsPointer, pointee, reachedFrom } from "../../types/members";
import type { Registry } from "../../types/registry";
import type { Arguments } from "../../types/scope";
import { identical, spell } from "../../types/spelling";
import {
  defaultType,
  isEventTime,
  isInterface,
  isStruct,
  isUnknown,
  libraryName,
  under,
  type Signature,
  type Type,
} from "../../types/types";
import type { Translation } from "../translation";
import { inputOf } from "./elements";
import { noCoder, notData, unencodable, unhashable } from "./encoding";
import type { Fault } from "./faults";
import { signatureIn } from "./functions";

// Real Beam sends functions and elements to its workers, and some things do not survive the trip.
// Only Go's types show that, so it is found here and not by the flavour.

const COMBINES_BY_KEY = /^(stats\.Count|(beam|stats|top)\.\w+PerKey)$/;
const NEEDY = /^(typex\.PaneInfo|window\.IntervalWindow)$/;

/** The first thing that real Beam would hold against a step, of those that the flavour cannot see. */
export function faultOf(cx: Translation, transform: string, args: Arguments): Fault | undefined {
  const { registry } = cx.facts;
  const input = inputOf(args.values)?.parts ?? [];
  const method = mainMethodOf(transform);
  const fn = method === undefined ? undefined : args.values[1].type;
  // Prism does not lift a combine that fires by count, and then hashes nothing.
  const hashes = COMBINES_BY_KEY.test(transform) && !cx.root.text.includes("trigger.");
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
    hashes && input.length > 0 && unhashable(input[0]),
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

function outputsOf(signature: Signature | undefined): Type[] {
  const emitted = signature?.params.flatMap((type) =>
    type.kind === "func" && type.results.length === 0 ? type.params : [],
  );
  const all = [...(signature?.results ?? []), ...(emitted ?? [])];
  return all.filter((type) => spell(type) !== "error" && !isEventTime(type));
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

function missingMethod(type: Type, method: string): Fault | undefined {
  const members = membersOf(type);
  const member = members.get(method);
  if (!isStruct(pointee(type)) || libraryName(pointee(type))) {
    return undefined;
  }
  const words = `failed to find ${method === "ProcessElement" ? "" : "required "}${method} method`;
  if (!member?.method) {
    const meant = nearest(method, members.keys());
    return {
      moment: "call",
      message: `${words}: ${spell(type)} has none.`,
      hint: meant ? `Rename ${meant} to ${method}.` : `Add a method of just that name.`,
    };
  }
  return type.kind !== "pointer" && needsPointer(member)
    ? {
        moment: "call",
        message: `${words}: It has a pointer receiver, and the struct is passed by value.`,
        hint: `Pass a pointer: &${spell(type)}{…}.`,
      }
    : undefined;
}

function badElements(signature: Signature | undefined, registry: Registry): (Fault | undefined)[] {
  const emitted = outputsOf(signature && { ...signature, results: [] });
  const returned = outputsOf(signature && { ...signature, params: [] });
  return [
    ...[...(signature?.params ?? []), ...emitted].map((type) => notData(type, "parameter")),
    ...returned.map((type) => notData(type, "return")),
    ...[...emitted, ...returned].map((type) => noCoder(type, registry)),
  ];
}

function unregistered(type: Type, registry: Registry): Fault | undefined {
  const owner = pointee(type);
  if (!isStruct(owner) || libraryName(owner) || registry.hasType(owner)) {
    return undefined;
  }
  const process = signatureIn(type, "ProcessElement");
  const call = process
    ? `register.DoFn${process.params.length}x${process.results.length}[${[...process.params, ...process.results].map(spell).join(", ")}](&${spell(owner)}{})`
    : `beam.RegisterType(reflect.TypeOf(${spell(owner)}{}))`;
  return {
    moment: "submission",
    message: `receiver type ${spell(type)} must be registered: Workers find a struct by its name.`,
    hint: `In \`func init()\`, call ${call}.`,
  };
}

function closure({ values, nodes }: Arguments, registry: Registry): Fault | undefined {
  const index = values.findIndex(({ captured }) => captured);
  if (index < 0 || registry.closures.has(nodes[index].text)) {
    return undefined;
  }
  return {
    moment: "work",
    message: `This function uses the outer variable \`${values[index].captured}\`, and workers get only a function's name. Real Beam reads garbage, or ends with "fatal error: fault".`,
    hint: "Put the value in an exported field of a struct DoFn, or make it a constant.",
    node: nodes[index],
  };
}

/** Beam can pass these only through the caller that `register` makes. */
function unregisteredSurroundings(type: Type, registry: Registry): Fault | undefined {
  const needy = type.kind === "func" && type.params.map(spell).find((name) => NEEDY.test(name));
  if (!needy || registry.hasSignature(type)) {
    return undefined;
  }
  const words = needy.endsWith("Info")
    ? "reflect: Call using zero Value argument"
    : "bad parameter type for a DoFn";
  return {
    moment: "work",
    message: `${words}: A function that takes a ${needy} must be registered.`,
    hint: `In \`func init()\`, pass it to register.Function${type.params.length}x${type.results.length}.`,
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
