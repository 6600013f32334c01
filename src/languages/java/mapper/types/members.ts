import { bindingsOf, lineage, substitute, type Bindings } from "./relations";
import { classType, type ClassInfo, type Field, type JavaType, type Method } from "./types";

/** A method as a receiver has it: with the type arguments of its class put in. */
export interface Signature {
  method: Method;
  parameters: JavaType[];
  returns: JavaType;
  bindings: Bindings;
}

export function signatureOf(method: Method, bindings: Bindings = new Map()): Signature {
  return {
    method,
    parameters: method.parameters.map((type) => substitute(type, bindings)),
    returns: substitute(method.returns, bindings),
    bindings,
  };
}

/** The methods of this name, nearest first, without those that a nearer one overrides. */
export function methodsOf(type: JavaType, name: string): Signature[] {
  const all = lineage(type).flatMap((owner) =>
    owner.info.methods
      .filter((method) => method.name === name)
      .map((method) => signatureOf(method, bindingsOf(owner))),
  );
  return all.filter(
    (each, index) => !all.slice(0, index).some((nearer) => overrides(nearer, each)),
  );
}

export function overrides(nearer: Signature, farther: Signature): boolean {
  return (
    nearer.method.owner !== farther.method.owner &&
    nearer.parameters.length === farther.parameters.length &&
    nearer.parameters.every((type, index) => sameErasure(type, farther.parameters[index]))
  );
}

export function fieldOf(
  type: JavaType,
  name: string,
): { field: Field; type: JavaType } | undefined {
  for (const owner of lineage(type)) {
    const field = owner.info.fields.find((each) => each.name === name);
    if (field) {
      return { field, type: substitute(field.type, bindingsOf(owner)) };
    }
  }
  return undefined;
}

export function nestedClassOf(info: ClassInfo, name: string): ClassInfo | undefined {
  return lineage(classType(info))
    .find((owner) => owner.info.nested.has(name))
    ?.info.nested.get(name);
}

/** The one method that a lambda of this type stands for. */
export function functionalMethod(type: JavaType | undefined): Signature | undefined {
  if (type?.kind !== "class" || type.info.kind !== "interface") {
    return undefined;
  }
  const abstract = lineage(type).flatMap((owner) =>
    owner.info.methods
      .filter(isCallOfInterface)
      .map((method) => signatureOf(method, bindingsOf(owner))),
  );
  return abstract.every(({ method }) => method.name === abstract[0].method.name)
    ? abstract[0]
    : undefined;
}

/** Whether values of this type are plain functions in TypeScript. */
export function isFunctionType(type: JavaType): boolean {
  return (
    functionalMethod(type) !== undefined && type.kind === "class" && type.info.library !== undefined
  );
}

export function isCallOfInterface(method: Method): boolean {
  const { library, methods } = method.owner;
  return library
    ? library.isFunctional === true && methods[0] === method
    : !method.node?.childForFieldName("body");
}

export function sameErasure(left: JavaType, right: JavaType): boolean {
  if (left.kind === "unknown" || right.kind === "unknown") {
    return true;
  }
  switch (left.kind) {
    case "class":
      return right.kind === "class" && left.info === right.info;
    case "array":
      return right.kind === "array" && sameErasure(left.item, right.item);
    case "primitive":
      return right.kind === "primitive" && left.name === right.name;
    default:
      return left.kind === right.kind;
  }
}
