import { ANY, BUILT_IN_TYPES, hint, NONE, type Formula } from "../../reflection";
import { argumentsOf, operatorOf, STARRED, type Syntax } from "../syntax";
import { findMember } from "../types/classes";
import type { Program } from "../types/program";
import { soleSite } from "../types/scopes";
import { hintOfClass } from "./annotations";

// The SDK infers types by stepping through bytecode, and gives up on a whole function at any
// instruction that it does not know. This follows it only where that is certain not to happen.

/** Thrown where the SDK may give up, or may do something odd. */
export class NotInferred extends Error {}

export interface Frame {
  program: Program;
  /** The types of the function's own variables, by name. */
  variables: Map<string, Formula>;
  /** The type of what one of the program's functions returns for these arguments. */
  resultOf(fn: Syntax, args: Formula[]): Formula;
}

const LITERALS: Record<string, Formula> = {
  none: NONE,
  true: hint("bool"),
  false: hint("bool"),
  integer: hint("int"),
  float: hint("float"),
};

export function either(...types: Formula[]): Formula {
  const distinct = [...new Set(types)];
  return distinct.length > 1 ? hint("Union", ...distinct) : (distinct[0] ?? ANY);
}

export function inferExpression(frame: Frame, node: Syntax): Formula {
  const of = (part: Syntax): Formula => inferExpression(frame, part);
  const after = (parts: Syntax[], result: Formula): Formula => {
    parts.forEach(of);
    return result;
  };
  switch (node.type) {
    case "identifier":
      return frame.variables.get(node.text) ?? constant(frame.program, node);
    case "string":
    case "concatenated_string": {
      const fields = node.search(["interpolation"]).map(({ parts }) => parts[0]);
      return after(fields, hint(/^r?b/i.test(node.text) ? "bytes" : "str"));
    }
    case "tuple":
    case "expression_list":
      return hint("tuple", ...node.parts.map(of));
    case "list":
    case "set":
      return hint(node.type, either(...node.parts.map(of)));
    case "dictionary": {
      const column = (role: string): Formula =>
        either(...node.parts.map((entry) => of(entry.find(role) ?? entry)));
      return hint("dict", column("key"), column("value"));
    }
    case "list_comprehension":
      return comprehension(frame, node);
    case "not_operator":
    case "comparison_operator":
      return after(node.parts, hint("bool"));
    case "unary_operator":
      return of(node.get("argument"));
    case "boolean_operator":
      return either(...node.parts.map((part) => of(unlessConstant(part, node.parts[0]))));
    case "conditional_expression":
      return after([unlessConstant(node.parts[1])], either(of(node.parts[0]), of(node.parts[2])));
    case "binary_operator":
      return operation(node, node.parts.map(of));
    case "attribute":
      return after([node.get("object")], ANY);
    case "subscript":
      return subscript(frame, node);
    case "call":
      return call(frame, node);
    default:
      if (node.type in LITERALS) {
        return LITERALS[node.type];
      }
      throw new NotInferred();
  }
}

/** Python's compiler drops the branch that a constant test rules out. */
export function unlessConstant(node: Syntax, test = node): Syntax {
  if (test.type in LITERALS || test.is("string")) {
    throw new NotInferred();
  }
  return node;
}

/** A variable from outside has the type of its value when the pipeline is built. */
function constant(program: Program, identifier: Syntax): Formula {
  const value = soleSite(program.scopes.bindingOf(identifier))?.value;
  const isText = value?.is("string") && /^["']/.test(value.text);
  return isText ? hint("str") : (LITERALS[value?.type ?? ""] ?? ANY);
}

function operation(node: Syntax, operands: Formula[]): Formula {
  const operator = operatorOf(node);
  // The compiler works out `10 ** -2`, which is no int.
  if (operator === "**" && !node.get("right").is("integer", "float")) {
    return ANY;
  }
  return hint(operator === "/" ? "Quotient" : "Arithmetic", ...operands);
}

function subscript(frame: Frame, node: Syntax): Formula {
  const container = inferExpression(frame, node.get("value"));
  const [key, ...others] = node.all("subscript");
  const isSlice = key.is("slice");
  [...(isSlice ? key.parts : [key]), ...others].forEach((part) => inferExpression(frame, part));
  if (others.length > 0) {
    return ANY;
  }
  const index = /^-?\d+$/.test(key.text) ? Number(key.text) : undefined;
  return { name: isSlice ? "Slice" : "Subscript", args: [container], index };
}

/** One that uses the function's own variables makes cells of them, which the SDK misreads. */
function comprehension(frame: Frame, node: Syntax): Formula {
  const [body, loop, ...conditions] = node.parts;
  const names = loop
    .get("left")
    .search(["identifier"])
    .map(({ text }) => text);
  const inside = [
    body,
    ...conditions.map((clause) => (clause.is("if_clause") ? clause.parts[0] : clause)),
  ];
  const isOuter = (name: Syntax): boolean =>
    !names.includes(name.text) &&
    frame.program.scopes.bindingOf(name)?.scope.node.is("module") === false;
  if (inside.some((part) => part.search(["identifier"]).some(isOuter))) {
    throw new NotInferred();
  }
  inferExpression(frame, loop.get("right"));
  const variables = new Map(names.map((name) => [name, ANY]));
  const [item] = inside.map((part) => inferExpression({ ...frame, variables }, part));
  return hint("list", item);
}

function call(frame: Frame, node: Syntax): Formula {
  const { program } = frame;
  const callee = node.get("function");
  const given = argumentsOf(node);
  const isByKeyword = given.some((one) => one.is("keyword_argument"));
  const args = given.map((one) =>
    inferExpression(frame, one.is("keyword_argument") ? one.get("value") : one),
  );
  const path = program.pathOf(callee);
  const model = program.classOf(callee);
  const fn = callee.is("identifier") ? program.functionOf(callee) : undefined;
  if (path === undefined && !model && !fn) {
    if (isByKeyword || !isSafeToLookUp(frame, callee)) {
      throw new NotInferred();
    }
    return ANY;
  }
  if (path === "apache_beam.pvalue.Row") {
    return hint("Row");
  }
  if (isByKeyword || given.some((one) => one.is(...STARRED))) {
    return ANY;
  }
  return fn ? frame.resultOf(fn, args) : model ? hintOfClass(model) : resultOfBuiltIn(path);
}

export function resultOfBuiltIn(path = ""): Formula {
  return path === "len" || path === "hash" ? hint("int") : (BUILT_IN_TYPES.get(path) ?? ANY);
}

/** The SDK looks a method up on the object itself, which may not have it until the pipeline runs. */
function isSafeToLookUp(frame: Frame, callee: Syntax): boolean {
  inferExpression(frame, callee);
  if (!callee.is("attribute")) {
    return true;
  }
  const { program, variables } = frame;
  const object = callee.get("object");
  const [root] = object.search(["identifier"]);
  if (root && program.methodReceiving(root)) {
    return findMember(program.typeOf(object).of, callee.get("attribute").text) !== undefined;
  }
  const binding = root && !variables.has(root.text) ? program.scopes.bindingOf(root) : undefined;
  return !binding || binding.sites.length === 1;
}
