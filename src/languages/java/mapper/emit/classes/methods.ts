import { thrownBy } from "../../checks/exceptions";
import { declareVariable } from "../../checks/variables";
import { parametersOf } from "../../syntax";
import type { Method } from "../../types/types";
import type { Scope } from "../scope";
import { spell, spellParameters } from "../spelling";
import { block } from "../statements/blocks";
import { doFnRole, doFnSignature } from "./do-fn";

/** A method's parts, from which a method, a function or an arrow can be put together. */
export interface MethodParts {
  /** Type parameters, parameters and the result's type. */
  signature: string;
  body?: string;
}

export function methodParts(method: Method): MethodParts {
  const { isStatic, returns, typeParameters, node } = method;
  const scope = method.owner.source!.scope.child({
    isStatic,
    throws: thrownBy(method),
    returns: { type: returns, seen: [] },
  });
  typeParameters.forEach((variable) => scope.types.set(variable.name, variable));
  const { parameters, prologue } = doFnRole(method)
    ? doFnSignature(method, scope)
    : { parameters: declareParameters(method, scope), prologue: "" };
  const body = node!.childForFieldName("body");
  return {
    signature: `${spellParameters(typeParameters, scope)}(${parameters.join(", ")}): ${spell(returns, scope)}`,
    body: body ? `{${prologue}${block(body, scope).slice(1)}` : undefined,
  };
}

export function methodCode(method: Method): string {
  const { owner, isStatic, outputName } = method;
  const { signature, body } = methodParts(method);
  if (isStatic) {
    return `${owner.source!.isFlattened ? "function" : "static"} ${outputName}${signature} ${body ?? "{}"}`;
  }
  return body
    ? `${outputName}${signature} ${body}`
    : `${owner.kind === "interface" ? "" : "abstract "}${outputName}${signature};`;
}

export function declareParameters({ node, parameters }: Method, scope: Scope): string[] {
  return (node ? parametersOf(node) : []).map((parameter, index) => {
    const name = declareVariable(parameter, parameters[index], scope);
    return `${parameter.type === "spread_parameter" ? "..." : ""}${name}: ${spell(parameters[index], scope)}`;
  });
}
