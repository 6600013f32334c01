import { nearest } from "../../../../shared/stdlib/nearest";
import { membersOf, needsPointer, pointee } from "../../types/members";
import type { Registry } from "../../types/registry";
import type { Arguments } from "../../types/scope";
import { spell } from "../../types/spelling";
import { isEventTime, isStruct, libraryName, type Signature, type Type } from "../../types/types";
import { noCoder, notData } from "./encoding";
import type { Fault } from "./faults";
import { signatureIn } from "./functions";

const NEEDY = /^(typex\.PaneInfo|window\.IntervalWindow)$/;

/** The types of the keys and values that a function returns or emits. */
export function outputsOf(signature: Signature | undefined): Type[] {
  const emitted = signature?.params.flatMap((type) =>
    type.kind === "func" && type.results.length === 0 ? type.params : [],
  );
  const returned = signature?.results.filter((type) => spell(type) !== "error");
  return [...(returned ?? []), ...(emitted ?? [])].filter((type) => !isEventTime(type));
}

export function missingMethod(type: Type, method: string): Fault | undefined {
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

export function badElements(
  signature: Signature | undefined,
  registry: Registry,
): (Fault | undefined)[] {
  const emitted = outputsOf(signature && { ...signature, results: [] });
  const returned = outputsOf(signature && { ...signature, params: [] });
  return [
    ...[...(signature?.params ?? []), ...emitted].map((type) => notData(type, "parameter")),
    ...returned.map((type) => notData(type, "return")),
    ...[...emitted, ...returned].map((type) => noCoder(type, registry)),
  ];
}

export function unregistered(type: Type, registry: Registry): Fault | undefined {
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

export function closure({ values, nodes }: Arguments, registry: Registry): Fault | undefined {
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
export function unregisteredSurroundings(type: Type, registry: Registry): Fault | undefined {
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
