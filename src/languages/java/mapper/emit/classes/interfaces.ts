import { methodsOf } from "../../types/members";
import { lineage, superclassOf } from "../../types/relations";
import { ownType, type ClassInfo, type Method } from "../../types/types";
import { spell, spellParameters } from "../spelling";
import { methodCode, methodParts } from "./methods";

export function interfaceCode(info: ClassInfo): string {
  const { body, scope } = info.source!;
  const parents = ownInterfaces(info);
  const members = scope.program.comments.sequence(body, (node) => {
    const method = info.methods.find((each) => each.node === node && !each.isStatic);
    return method ? `${method.outputName}${methodParts(method).signature};` : "";
  });
  const name = info.outputName + spellParameters(info.typeParameters, scope);
  return `interface ${name}${parents && ` extends ${parents}`} {${members}}`;
}

/** The program's own interfaces among a class's supertypes. TypeScript needs no others. */
export function ownInterfaces({ supertypes, source }: ClassInfo): string {
  return supertypes
    .filter(({ info }) => info.source && info.kind === "interface")
    .map((type) => spell(type, source!.scope))
    .join(", ");
}

/** TypeScript's interfaces have no code, so each class gets a copy of the default methods. */
export function inheritedDefaults(info: ClassInfo): string[] {
  return fromInterfaces(info)
    .filter(({ node }) => node!.childForFieldName("body"))
    .map(methodCode);
}

/** An abstract class must declare what it leaves to its subclasses. */
export function inheritedAbstracts(info: ClassInfo): string[] {
  return fromInterfaces(info)
    .filter(({ node }) => !node!.childForFieldName("body"))
    .map((method) => `abstract ${methodCode(method)}`);
}

/** The methods that a class has from its own interfaces, and neither overrides nor inherits from a class. */
function fromInterfaces(info: ClassInfo): Method[] {
  const parent = superclassOf(info);
  const type = ownType(info);
  const names = new Set(
    lineage(type)
      .flatMap((each) =>
        each.info.source && each.info.kind === "interface" ? each.info.methods : [],
      )
      .map(({ name }) => name),
  );
  return [...names]
    .flatMap((name) => methodsOf(type, name).map(({ method }) => method))
    .filter(({ owner, isStatic }) => owner.source && owner.kind === "interface" && !isStatic)
    .filter(
      ({ name, outputName }) =>
        !parent || !methodsOf(parent, name).some(({ method }) => method.outputName === outputName),
    );
}
