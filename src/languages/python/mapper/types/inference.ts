import { libraryEntry } from "../library";
import { STR_METHODS, TRANSFORM_METHODS } from "../library/members";
import { argumentsOf, operatorOf, PATTERNS, STARRED, type Syntax } from "../syntax";
import { isTarget } from "./attributes";
import { ownerOf } from "./classes";
import { appliedType, isApplication, isLabelled } from "./elements";
import { attributeType, parameterType } from "./flow";
import type { Program } from "./program";
import { returnType } from "./results";
import { assignedValue, type Binding, type Site } from "./scopes";
import * as types from "./types";
import { COUNT, COUNT_BITS, STR, UNKNOWN, type Kind, type Type } from "./types";

const KIND_OF_NODE: Record<string, Kind> = {
  none: "none",
  true: "bool",
  false: "bool",
  not_operator: "bool",
  comparison_operator: "bool",
  float: "number",
  dictionary: "dict",
  dictionary_comprehension: "dict",
  set: "set",
  set_comprehension: "set",
  list_comprehension: "list",
  generator_expression: "iterable",
};

/** What is certain about an expression's value. Where nothing is, helpers decide at run time. */
export function inferType(program: Program, node: Syntax): Type {
  const { typeOf } = program;
  switch (node.type) {
    case "integer":
      return types.intType(Math.log2(Number(node.text.replaceAll("_", "")) + 1));
    case "string":
      return /b/i.test(node.parts[0].text) ? UNKNOWN : STR;
    case "concatenated_string":
      return typeOf(node.parts[0]);
    case "list":
      return { kind: "list", item: types.join(node.parts.map(typeOf)) };
    case "tuple":
    case "expression_list": {
      const isSpread = node.parts.some((part) => part.is(...STARRED));
      return { kind: "tuple", parts: isSpread ? undefined : node.parts.map(typeOf) };
    }
    case "identifier":
      return nameType(program, node);
    case "unary_operator": {
      const operand = typeOf(node.get("argument"));
      return types.isNumeric(operand) && operatorOf(node) !== "~" ? operand : UNKNOWN;
    }
    case "binary_operator":
      return operationType(program, node);
    case "boolean_operator":
      return types.join(node.parts.map(typeOf));
    case "conditional_expression":
      return types.join([typeOf(node.parts[0]), typeOf(node.parts[2])]);
    case "attribute":
      if (node.get("attribute").text === "__name__") {
        return STR;
      }
      return isFloatConstant(program.pathOf(node)) ? types.NUMBER : attributeType(program, node);
    case "subscript":
      return subscriptType(typeOf(node.get("value")), node.get("subscript"));
    case "call":
      return callType(program, node);
    default:
      return { kind: KIND_OF_NODE[node.type] ?? "unknown" };
  }
}

function isFloatConstant(path = ""): boolean {
  const entry = libraryEntry(path);
  return entry?.role === "constant" && entry.type === "float";
}

function operationType(program: Program, node: Syntax): Type {
  if (isLabelled(program, node)) {
    return { kind: "transform" };
  }
  if (isApplication(program, node)) {
    return appliedType(program, node);
  }
  const [left, right] = node.parts.map(program.typeOf);
  return types.arithmetic(operatorOf(node), left, right);
}

function nameType(program: Program, identifier: Syntax): Type {
  const binding = program.scopes.bindingOf(identifier);
  if (!binding) {
    return identifier.text === "__name__" ? STR : UNKNOWN;
  }
  const first = binding.sites[0].identifier;
  if (identifier !== first) {
    return program.typeOf(first);
  }
  const method = program.methodReceiving(identifier);
  if (method) {
    const isClass = program.classOf(identifier) !== undefined;
    return isClass ? UNKNOWN : { kind: "instance", of: program.classOf(ownerOf(method)!) };
  }
  return variableType(program, binding);
}

function variableType(program: Program, { sites }: Binding): Type {
  const given = sites.filter(({ kind }) => kind !== "update");
  const start = types.stored(types.join(given.map((site) => siteType(program, site))));
  const updates = sites.filter(({ kind }) => kind === "update");
  const updated = updates.map(({ owner }) => {
    const operator = operatorOf(owner).slice(0, -1);
    const step = program.typeOf(owner.get("right"));
    if (start.kind !== "int" || step.kind !== "int") {
      return types.arithmetic(operator, start, step);
    }
    // An update may be repeated as often as a loop can turn.
    const repeated = types.intType(step.bits! + COUNT_BITS);
    return "+-".includes(operator) ? types.arithmetic("+", start, repeated) : types.NUMBER;
  });
  return types.join([start, ...updated]);
}

function siteType(program: Program, site: Site): Type {
  const { kind, owner, identifier, value } = site;
  if (value) {
    return program.typeOf(value);
  }
  if (kind === "parameter") {
    return parameterType(program, site);
  }
  if (kind === "loop" && owner.all("right").length === 1) {
    return partType(identifier, types.itemOf(program.typeOf(owner.get("right"))));
  }
  return kind === "assignment"
    ? partType(identifier, program.typeOf(assignedValue(owner)))
    : UNKNOWN;
}

/** The type that a name gets when its pattern takes a value of the type `whole` apart. */
function partType(target: Syntax, whole: Type): Type {
  const pattern = target.parent!;
  if (pattern.is(...STARRED)) {
    return target.is("identifier") ? { kind: "list" } : UNKNOWN;
  }
  if (!pattern.is(...PATTERNS)) {
    return whole;
  }
  const type = partType(pattern, whole);
  return type.parts?.length === pattern.parts.length
    ? type.parts[pattern.parts.indexOf(target)]
    : types.itemOf(type);
}

function subscriptType(container: Type, index: Syntax): Type {
  if (!["str", "list", "tuple"].includes(container.kind)) {
    return UNKNOWN;
  }
  if (index.is("slice")) {
    return { kind: container.kind, item: container.item };
  }
  return container.parts?.[Number(index.text)] ?? types.itemOf(container);
}

function callType(program: Program, call: Syntax): Type {
  const callee = call.get("function");
  const model = program.classOf(callee);
  if (model) {
    return { kind: "instance", of: model };
  }
  const path = program.pathOf(callee);
  if (path !== undefined) {
    return libraryCallType(program, path, argumentsOf(call));
  }
  if (program.compositeOf(callee)) {
    return { kind: "transform" };
  }
  if (!callee.is("attribute")) {
    return returnType(program, program.functionOf(callee));
  }
  const name = callee.get("attribute").text;
  const receiver = program.typeOf(callee.get("object"));
  if (receiver.kind === "transform" && TRANSFORM_METHODS.has(name)) {
    return receiver;
  }
  if (receiver.kind === "dict" && name === "items") {
    return { kind: "iterable", item: types.pairOf(UNKNOWN, UNKNOWN) };
  }
  const isText =
    receiver.kind === "str" || (receiver.kind === "unknown" && isOnlyOfText(program, call));
  const kind = isText ? STR_METHODS.get(name) : undefined;
  return kind === "int" ? COUNT : { kind: kind ?? "unknown", item: kind && STR };
}

/** True if nothing but a string can have the method that is called. */
function isOnlyOfText(program: Program, call: Syntax): boolean {
  const name = call.get("function").get("attribute").text;
  const { mentions } = program.attributes;
  const isOwn = program.membersNamed(name).length > 0 || mentions.get(name)!.some(isTarget);
  // A date has `replace`, and a compiled pattern has a `split` that may give `None`.
  const mayBePattern = name === "split" && /\bcompile\b/.test(program.tree.source);
  const mayBeDate = name === "replace" && argumentsOf(call)[0]?.is("keyword_argument");
  return !isOwn && !mayBePattern && !mayBeDate;
}

function libraryCallType(program: Program, path: string, args: Syntax[]): Type {
  const given = args.map(program.typeOf);
  if (path === "range") {
    const bounds = types.join(given);
    return { kind: "iterable", item: types.isNumeric(bounds) ? bounds : types.NUMBER };
  }
  if (path === "enumerate" && args.length === 1) {
    return { kind: "iterable", item: types.pairOf(COUNT, types.itemOf(given[0])) };
  }
  const kind = libraryEntry(path)?.kind ?? "unknown";
  return kind === "int" ? COUNT : { kind };
}
