import type { Fault } from "../../reflection";
import { hasModifier } from "../syntax";
import { lineage } from "../types/relations";
import { ownType, type ClassInfo, type Method } from "../types/types";
import { faultAt } from "./faults";
import { differ, fullName } from "./same-type";

/** What `PipelineOptionsFactory` has against an interface of options. */
export function optionsFault(info: ClassInfo): Fault | undefined {
  const interfaces = lineage(ownType(info)).map((type) => type.info);
  const hidden = interfaces.find(({ source }) => source && !isPublic(source));
  if (hidden) {
    return faultAt(
      hidden.source!.node,
      hidden,
      `Please mark non-public interface ${hidden.name} as public. Beam implements it from another package.`,
      `Write: public interface ${hidden.name}`,
    );
  }
  const methods = interfaces.flatMap((each) => each.methods);
  return methods
    .filter(({ node }) => node && !node.childForFieldName("body"))
    .map((method) => accessorFault(method, methods))
    .find(Boolean);
}

function isPublic({ node, scope }: NonNullable<ClassInfo["source"]>): boolean {
  return hasModifier(node, "public") || scope.parent!.facts.owner?.kind === "interface";
}

function accessorFault(
  { name, node, owner, returns, parameters }: Method,
  all: Method[],
): Fault | undefined {
  const [, verb, property] = /^(get|is|set)(.+)/.exec(name) ?? [];
  const named = (...verbs: string[]): Method | undefined =>
    all.find((each) => verbs.some((start) => each.name === start + property));
  if (!verb) {
    return undefined;
  }
  if (verb === "set") {
    const type = parameters[0] ? fullName(parameters[0]) : "String";
    return named("get", "is")
      ? undefined
      : faultAt(
          node!,
          owner,
          `Expected getter for property ${property}: each option needs a getter and a setter.`,
          `Add: ${type} get${property}();`,
        );
  }
  const [taken] = named("set")?.parameters ?? [];
  if (taken && !differ(taken, returns)) {
    return undefined;
  }
  return faultAt(
    node!,
    owner,
    taken
      ? `Type mismatch between getter and setter for property ${property}: ${fullName(returns)} and ${fullName(taken)}.`
      : `Expected setter for property ${property}: each option needs a getter and a setter.`,
    `Declare: void set${property}(${fullName(returns)} value);`,
  );
}
