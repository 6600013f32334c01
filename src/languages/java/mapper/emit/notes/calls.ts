import type { Node } from "web-tree-sitter";
import { ERASED_TAG_TYPE, type Facts, type ReflectedType } from "../../../reflection";
import { boxed, extendsClass, primitiveOf } from "../../types/relations";
import { is, typeName, type JavaType, type Method } from "../../types/types";
import type { Argument } from "../expressions/overloads";
import type { Value } from "../expressions/value";
import type { Scope } from "../scope";
import { holdsInstance } from "./closures";
import { reflect, reflectClass } from "./types";

/** The methods whose result knows its first type argument at run time. */
const TYPED =
  /^((TypeDescriptor|SerializableCoder|AvroCoder|WithKeys)\.of|Create\.(of|timestamped))$/;

/** The result of a call of the library, with what Beam could read from it. */
export function notedCall(value: Value, method: Method, args: Argument[], scope: Scope): Value {
  const { type } = value;
  if (!method.owner.library || !scope.program.notes.areWritten || type.kind !== "class") {
    return value;
  }
  const name = `${method.owner.name}.${method.name}`;
  if (/^Comparator\.(thenC|c)omparing/.test(name) && args.some(({ literal }) => literal)) {
    if (runsOnWorkers(scope)) {
      return value;
    }
    const facts: Facts = { type: reflectClass({ ...type, args: [] }), isLambda: true };
    return wrapped("described", value, facts, scope);
  }
  const isPlainDescriptor = method.owner.name === "TypeDescriptors" && method.template;
  if (!TYPED.test(name) && !isPlainDescriptor) {
    return value;
  }
  if (method.owner.name === "Create") {
    const createFault = method.isVariadic ? faultAmong(args) : undefined;
    const elements: ReflectedType = createFault
      ? { kind: "unknown", createFault }
      : reflect(type.args[0]);
    return wrapped("typed", value, elements, scope);
  }
  const named = reflect(type.args[0]);
  if (name === "WithKeys.of" || isPlainDescriptor) {
    return wrapped("typed", value, named, scope);
  }
  // Only a class literal is sure to be of the class that its type names. It has no type arguments.
  if (named.kind !== "class" || !args[0].value().code.startsWith('"')) {
    return value;
  }
  const raw = named.args.length > 0 ? { ...named, args: [], isRaw: true } : named;
  return wrapped("typed", value, raw, scope);
}

/** A `TupleTag` or a `TypeDescriptor` keeps its type argument only if it is made with braces. */
export function notedCreation(value: Value, node: Node, hasBraces: boolean, scope: Scope): Value {
  const { type } = value;
  if (type.kind !== "class" || !(is(type, "TupleTag") || is(type, "TypeDescriptor"))) {
    return value;
  }
  const erased: ReflectedType = { kind: "variable", name: ERASED_TAG_TYPE };
  const typed = wrapped("typed", value, hasBraces ? reflect(type.args[0]) : erased, scope);
  if (!hasBraces || !holdsInstance(node, scope)) {
    return typed;
  }
  const code = scope.program.notes.around(
    "holding",
    "",
    typed.code,
    ", { outer: this, variables: {} }",
  );
  return wrapped("described", { ...typed, code }, { type: reflectClass(type) }, scope);
}

/** What is made there is not sent anywhere, and a note would cost time for each element. */
function runsOnWorkers({ chain, classes }: Scope): boolean {
  const isInMethod = chain.some(({ facts }) => facts.returns);
  return (
    chain.some(({ facts }) => facts.lambda) ||
    (isInMethod &&
      classes.some((info) => extendsClass(info, "DoFn") || extendsClass(info, "CombineFn")))
  );
}

function wrapped(name: string, value: Value, data: Facts | ReflectedType, scope: Scope): Value {
  const code = scope.program.notes.around(name, "", value.code, `, ${JSON.stringify(data)}`);
  return { ...value, code };
}

/** What is wrong with the arguments of a `Create`, and cannot be seen in their values. */
function faultAmong(args: Argument[]): "mixedClasses" | "nullForTheRest" | undefined {
  const types = args.map((each) => boxed(each.value().type));
  if (types.length === 2 && types[1].kind === "null") {
    return "nullForTheRest";
  }
  return types.some((type) => differInClass(type, types[0])) ? "mixedClasses" : undefined;
}

function differInClass(left: JavaType, right: JavaType): boolean {
  const isExact = (type: JavaType): boolean =>
    type.kind === "class" && (primitiveOf(type) !== undefined || is(type, "String"));
  if (isExact(left) && isExact(right)) {
    return typeName(left) !== typeName(right);
  }
  return (
    left.kind === "class" &&
    right.kind === "class" &&
    left.info === right.info &&
    /^(KV|TimestampedValue|List)$/.test(left.info.name) &&
    left.args.some((arg, index) => differInClass(arg, right.args[index]))
  );
}
