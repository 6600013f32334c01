import { argumentsOf, isOperation, type Syntax } from "../syntax";
import { findMember } from "./classes";
import { returnType } from "./inference";
import type { Program } from "./program";
import type { Site } from "./scopes";
import { parametersOf } from "./signatures";
import { itemOf, STR, stored, UNKNOWN, type Type } from "./types";

// What `|` and `>>` mean in a pipeline, and the types of the elements that flow through it.

/** `"Label" >> transform` */
export function isLabelled(program: Program, node: Syntax): boolean {
  return (
    isOperation(node, ">>") &&
    (program.typeOf(node.get("left")).kind === "str" || isTransform(program, node.get("right")))
  );
}

export function isTransform(program: Program, node: Syntax): boolean {
  const { kind, of } = program.typeOf(node);
  return kind === "transform" || of?.root === "apache_beam.PTransform";
}

export function isApplicable({ kind }: Type): boolean {
  return kind === "pipeline" || kind === "collection";
}

/** `input | transform` */
export function isApplication(program: Program, node: Syntax): boolean {
  return (
    isOperation(node, "|") &&
    (isApplicable(program.typeOf(node.get("left"))) || isTransform(program, node.get("right")))
  );
}

/** The transform on the right of a `|`, without its label. */
export function unlabelled(right: Syntax): Syntax {
  return isOperation(right, ">>") ? right.get("right") : right;
}

/** The name of the SDK's transform that an expression makes, such as `Map` or `io.ReadFromText`. */
export function transformName(program: Program, transform: Syntax): string | undefined {
  const path = program.calledPath(transform);
  const callee = transform.find("function");
  if (path === undefined && callee?.is("attribute")) {
    return transformName(program, callee.get("object"));
  }
  return path?.startsWith("apache_beam.") ? path.slice("apache_beam.".length) : undefined;
}

export function takesSeveralInputs(name: string | undefined): boolean {
  return name === "Flatten" || name === "CoGroupByKey";
}

const OTHER_OUTPUTS = /^(with_outputs|with_exception_handling|as_singleton_view)$/;
const KEEP_ELEMENTS = ["Filter", "Distinct", "Reshuffle", "WindowInto", "LogElements"];

/** The type of `input | transform`. */
export function appliedType(program: Program, application: Syntax): Type {
  const input = program.typeOf(application.get("left"));
  const transform = unlabelled(application.get("right"));
  const name = transformName(program, transform);
  if (isTransform(program, application.get("left"))) {
    return { kind: "transform" };
  }
  if (name === undefined) {
    const expand = findMember(program.typeOf(transform).of, "expand");
    const givesOne = returnType(program, expand).kind === "collection" && input.kind !== "list";
    return givesOne ? { kind: "collection" } : UNKNOWN;
  }
  if (["list", "iterable"].includes(input.kind) && !takesSeveralInputs(name)) {
    return { kind: "list" };
  }
  const method = transform.get("function").find("attribute")?.text ?? "";
  return name === "Partition" || OTHER_OUTPUTS.test(method)
    ? UNKNOWN
    : { kind: "collection", item: stored(outputElement(program, transform, input)) };
}

function outputElement(program: Program, transform: Syntax, input: Type): Type {
  const name = program.calledPath(transform)?.slice("apache_beam.".length) ?? "";
  const [first, ...others] = argumentsOf(transform);
  if (KEEP_ELEMENTS.includes(name)) {
    return itemOf(input);
  }
  if (name === "io.ReadFromText") {
    return others.length === 0 ? STR : UNKNOWN;
  }
  if (name === "Create" && first) {
    return itemOf(program.typeOf(first));
  }
  if (!first?.is("lambda")) {
    return UNKNOWN;
  }
  const result = program.typeOf(first.get("body"));
  return /^FlatMap/.test(name) ? itemOf(result) : /^Map/.test(name) ? result : UNKNOWN;
}

/** The type of a lambda's parameter, if the lambda is written into a step that gives it elements. */
export function elementParameterType(program: Program, { owner, identifier }: Site): Type {
  const call = owner.parent?.parent;
  if (!owner.is("lambda") || !call?.is("call") || argumentsOf(call)[0] !== owner) {
    return UNKNOWN;
  }
  const right = isOperation(call.parent, ">>") ? call.parent! : call;
  const [, name, spread] =
    /^apache_beam\.(Map|FlatMap|Filter)(Tuple)?$/.exec(program.calledPath(call) ?? "") ?? [];
  if (!name || right.role !== "right" || !isOperation(right.parent, "|")) {
    return UNKNOWN;
  }
  const input = program.typeOf(right.parent!.get("left"));
  const element = input.kind === "collection" ? itemOf(input) : UNKNOWN;
  const parameters = parametersOf(owner).filter(({ kind }) => kind === "positional");
  const index = parameters.findIndex((parameter) => parameter.identifier === identifier);
  return (spread ? element.parts : [element])?.[index] ?? UNKNOWN;
}
