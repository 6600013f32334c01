import type { Node } from "web-tree-sitter";
import { allowedInLambda } from "../../checks/exceptions";
import { functionMismatch } from "../../checks/functions";
import { declareVariable } from "../../checks/variables";
import { field, parametersOf } from "../../syntax";
import { Inference } from "../../types/inference";
import { functionalMethod, isFunctionType } from "../../types/members";
import { boxed, commonType } from "../../types/relations";
import {
  BOOLEAN,
  OPAQUE,
  ownType,
  typeName,
  UNKNOWN,
  type ClassType,
  type JavaType,
} from "../../types/types";
import { inheritedDefaults } from "../classes/interfaces";
import { parameterType } from "../classes/members";
import { notedLambda } from "../notes/closures";
import type { Exit, Scope } from "../scope";
import { annotation } from "../spelling";
import { block, leaving } from "../statements/blocks";
import { invalid } from "../unknown";
import { methodReference, type FunctionSource, type Shape } from "./method-references";
import type { FunctionLiteral } from "./overloads";
import { opaque, type Value } from "./value";

export function functionLiteral(node: Node, scope: Scope): FunctionLiteral {
  const source =
    node.type === "lambda_expression" ? lambda(node, scope) : methodReference(node, scope);
  return {
    takes: source.takes,
    as(type) {
      const call = functionalMethod(type);
      if (type?.kind === "class" && call && source.takes(call.parameters.length)) {
        const since = scope.program.notes.uses.length;
        const written = source.write(
          isFilter(node, scope) ? { ...call, returns: BOOLEAN } : call,
          type,
        );
        const facts = { ...written.facts, node, takes: source.takes };
        const fit: Value["fit"] = (constraints, to) => functionMismatch(facts, to, constraints);
        const method = `${call.method.outputName}: ${written.code}`;
        const code = isFunctionType(type)
          ? written.code
          : `({ ${[method, ...inheritedDefaults(type.info)].join(",\n")} })`;
        return {
          code: notedLambda(code, node, type, scope, since),
          type: refined(type, written),
          fit,
        };
      }
      if (type?.kind !== "opaque") {
        invalid(
          node,
          scope,
          `Incompatible types: this function ${type ? `is no \`${typeName(type)}\`` : "is not expected here"}`,
          "give it a functional interface with as many parameters, such as `Function<A, B>`",
        );
      }
      return opaque(source.write().code);
    },
  };
}

/** `Filter.by` unboxes what its function gives, and so throws on `null`. */
function isFilter(node: Node, { program }: Scope): boolean {
  const call = node.parent?.parent;
  return (
    !program.isFragment &&
    call?.childForFieldName("name")?.text === "by" &&
    call.childForFieldName("object")?.text === "Filter"
  );
}

/** The one type of the values that a function or a switch has given. */
export function resultOf({ type, seen }: Exit): JavaType {
  return type.kind === "primitive" ? type : seen.map(boxed).reduce(commonType, UNKNOWN);
}

/** Fills the gaps in an interface's type arguments with what the function showed. */
function refined(type: ClassType, shape: Shape): JavaType {
  const generic = ownType(type.info);
  const call = functionalMethod(generic)!;
  const inference = new Inference(type.info.typeParameters);
  call.parameters.forEach((parameter, index) =>
    inference.learn(parameter, shape.parameters[index]),
  );
  inference.learn(call.returns, shape.returns);
  inference.hint(generic, type);
  return inference.resolve(generic);
}

function lambda(node: Node, scope: Scope): FunctionSource {
  const declared = parametersOf(node);
  const body = field(node, "body");
  return {
    takes: (count) => count === declared.length,
    write(shape, type) {
      const returns: Exit = { type: shape?.returns ?? OPAQUE, seen: [], results: [] };
      const inner = scope.child({ returns, lambda: type, throws: allowedInLambda(node, type) });
      const written = declared.map((each) => {
        const isTyped =
          each.type !== "identifier" && each.childForFieldName("type")?.text !== "var";
        return isTyped ? parameterType(each, scope) : undefined;
      });
      const parameters = written.map((each, index) => each ?? shape?.parameters[index] ?? OPAQUE);
      const names = declared.map(
        (each, index) =>
          declareVariable(each, parameters[index], inner) + annotation(parameters[index], scope),
      );
      const code =
        body.type === "block" ? block(body, inner) : `(${leaving(body, returns, inner)})`;
      return {
        code: `((${names.join(", ")}) => ${code})`,
        parameters,
        returns: resultOf(returns),
        facts: { parameters: written.map((each) => each ?? UNKNOWN), results: returns.results! },
      };
    },
  };
}
