import { argumentsOf, isOperation, keywordArgument, type Syntax } from "../syntax";
import { findMember } from "./classes";
import { returnType } from "./results";
import type { Program } from "./program";
import {
  COUNT,
  COUNT_BITS,
  intType,
  isNumeric,
  itemOf,
  NUMBER,
  pairOf,
  STR,
  stored,
  UNKNOWN,
  type Type,
} from "./types";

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
  const element = itemOf(input);
  const [key = UNKNOWN, value = UNKNOWN] = element.parts ?? [];
  if (KEEP_ELEMENTS.includes(name)) {
    return element;
  }
  switch (name.replace("transforms.combiners.", "")) {
    case "io.ReadFromText":
      return keywordArgument(transform, "coder") || others.length > 1 ? UNKNOWN : STR;
    case "Create":
      return first ? itemOf(program.typeOf(first)) : UNKNOWN;
    case "Map":
    case "MapTuple":
      return returnType(program, first && program.functionOf(first));
    case "FlatMap":
    case "FlatMapTuple":
      return first?.is("lambda") ? itemOf(program.typeOf(first.get("body"))) : UNKNOWN;
    case "Keys":
      return key;
    case "Values":
      return value;
    case "GroupByKey":
      return pairOf(key, { kind: "list" });
    case "CombinePerKey":
      return pairOf(key, combined(program, first, value));
    case "CombineGlobally":
      return combined(program, first, element);
    case "Count.Globally":
      return COUNT;
    case "Count.PerKey":
      return pairOf(key, COUNT);
    case "Count.PerElement":
      return pairOf(element, COUNT);
    case "Mean.PerKey":
      return pairOf(key, NUMBER);
    default:
      return UNKNOWN;
  }
}

function combined(program: Program, fn: Syntax | undefined, input: Type): Type {
  const path = fn && program.pathOf(fn);
  if (path === "sum" && isNumeric(input)) {
    return input.kind === "int" ? intType(input.bits! + COUNT_BITS) : NUMBER;
  }
  return path === "min" || path === "max" ? input : UNKNOWN;
}

const ELEMENT_WISE = /^apache_beam\.(?:Map|FlatMap|Filter|ParDo|Partition|WithKeys)(Tuple)?$/;

/** The leading arguments that Beam gives a function or DoFn that is written into a step. */
export function elementsGivenTo(program: Program, fn: Syntax): Type[] {
  const call = fn.parent!.parent;
  const step = ELEMENT_WISE.exec(program.calledPath(call) ?? "");
  if (!call || !step || argumentsOf(call)[0] !== fn) {
    return [];
  }
  const right = isOperation(call.parent, ">>") ? call.parent! : call;
  if (right.role !== "right" || !isOperation(right.parent, "|")) {
    return [];
  }
  const input = program.typeOf(right.parent!.get("left"));
  const element = input.kind === "collection" ? itemOf(input) : UNKNOWN;
  return step[1] ? (element.parts ?? []) : [element];
}
