import type { Facts, Signature } from "../../../reflection";
import { doFnFacts } from "../../rules/do-fn-facts";
import { optionsFault } from "../../rules/options-interface";
import { hasModifier } from "../../syntax";
import { asSuper, familyOf, lineage } from "../../types/relations";
import { ownType, type ClassInfo, type JavaType } from "../../types/types";
import { instanceFields, isSerializable, isTransient, reflect, reflectClass } from "./types";

/** A class with one of these tells Beam its types in a way that is not followed here. */
const OWN_INFERENCE = /^get(\w+TypeDescriptor|AccumulatorCoder|DefaultOutputCoder)$/;

/** What goes at the end of a class's body. */
export function classNote(info: ClassInfo): string {
  const { notes } = info.source!.scope.program;
  return notes.areWritten ? notes.staticBlock(classFacts(info)) : "";
}

export function classFacts(info: ClassInfo): Facts {
  const type = ownType(info);
  const fields = instanceFields(type);
  return {
    type: reflectClass(type),
    signature: signatureOf(info),
    doFn: asSuper(type, "DoFn") && doFnFacts(info),
    optionsFault: asSuper(type, "PipelineOptions") && optionsFault(info),
    transient: fields.filter(isTransient).map((field) => [field.outputName, blank(field.type)]),
    unwritten: fields
      .filter(({ owner }) => !isSerializable(ownType(owner)))
      .map(({ outputName }) => outputName),
    unserializableOuter: isSerializable(type) ? unserializableOuter(info) : undefined,
  };
}

function signatureOf(info: ClassInfo): Signature | undefined {
  const type = ownType(info);
  const methods = lineage(type).flatMap((each) => (each.info.source ? each.info.methods : []));
  if (methods.some(({ name }) => OWN_INFERENCE.test(name))) {
    return undefined;
  }
  const [input, accumulator, output] = asSuper(type, "CombineFn")?.args ?? [];
  if (output) {
    return { input: reflect(input), accumulator: reflect(accumulator), output: reflect(output) };
  }
  const base = asSuper(type, "DoFn") ?? asSuper(type, "ProcessFunction");
  return base && { input: reflect(base.args[0]), output: reflect(base.args[1]) };
}

function blank(type: JavaType): 0 | false | string | null {
  if (type.kind !== "primitive") {
    return null;
  }
  return type.name === "boolean" ? false : type.name === "char" ? "\0" : 0;
}

function unserializableOuter({ source, kind }: ClassInfo): string | undefined {
  const outer = source!.scope.parent!.facts.owner;
  const isInner =
    kind === "class" &&
    !source!.isLocal &&
    outer?.kind === "class" &&
    !outer.source!.isFlattened &&
    !hasModifier(source!.node, "static");
  return isInner && !familyOf(outer).some((each) => isSerializable(ownType(each)))
    ? outer.name
    : undefined;
}
