import { memberType, stubPackage } from "../library";
import { Fraction } from "../types/constants";
import { hasParameters } from "../types/inference";
import { value, type Meaning } from "../types/scope";
import type { Signature, Type } from "../types/types";
import type { Translation } from "./translation";
import { libraryCode, typeArgumentsCode } from "./type-code";

export function libraryPackage(name: string): Meaning | undefined {
  const found = stubPackage(name);
  return found && { kind: "package", name, path: found.path };
}

/** What `library.name` stands for, if the package's stub has it. */
export function libraryMember(cx: Translation, library: string, name: string): Meaning | undefined {
  const { members } = stubPackage(library)!;
  if (!Object.hasOwn(members, name)) {
    return undefined;
  }
  const { kind, parameters, constant } = members[name];
  const instantiate = (typeArguments: Type[]): Meaning => {
    const type = memberType(library, name, typeArguments);
    if (kind) {
      return { kind: "type", type };
    }
    const written = parameters && !isInferable(library, name, parameters) ? typeArguments : [];
    return value(libraryCode(cx, library, name) + typeArgumentsCode(cx, written), type, {
      library: `${library}.${name}`,
      constant: constant && new Fraction(BigInt(constant[0]), BigInt(constant[1])),
    });
  };
  return parameters ? { kind: "generic", parameters, instantiate } : instantiate([]);
}

/** TypeScript can tell a function's type arguments only from its arguments. */
function isInferable(library: string, name: string, parameters: string[]): boolean {
  const open = parameters.map((each): Type => ({ kind: "parameter", name: each }));
  return (memberType(library, name, open) as Signature).params.some(hasParameters);
}
