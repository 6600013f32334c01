import type { Fault } from "../../reflection";
import { annotationsOf, parameterName } from "../syntax";
import { asSuper } from "../types/relations";
import { is, typeName, type JavaType } from "../types/types";
import type { DoFnClass, Parameter } from "./do-fn-class";
import { faultAt } from "./faults";
import { differ, fullName } from "./same-type";

type Objection = [message: string, hint: string];

const EMITTING = ["BoundedWindow", "OutputReceiver", "MultiOutputReceiver", "PipelineOptions"];
const STAMPED = [...EMITTING, "@Timestamp", "@StateId", "@SideInput"];

/** What each kind of method may ask for. */
const ALLOWED: Record<string, string[]> = {
  ProcessElement: ["ProcessContext", "@Element", ...STAMPED, "@TimerId", "PaneInfo"],
  OnTimer: ["OnTimerContext", ...STAMPED, "@TimerId", "@Key", "TimeDomain"],
  OnWindowExpiration: ["OnWindowExpirationContext", ...STAMPED, "@Key"],
  Setup: ["PipelineOptions"],
  StartBundle: ["StartBundleContext", "PipelineOptions"],
  FinishBundle: ["FinishBundleContext", "PipelineOptions"],
  Teardown: [],
};

const KINDS = new Set(Object.values(ALLOWED).flat());

/** What Beam has against a parameter of a method in this role, after the earlier ones. */
export function parameterFault(
  parameter: Parameter,
  earlier: Parameter[],
  role: string,
  fn: DoFnClass,
): Objection | undefined {
  const { node, type } = parameter;
  const kind = kindOf(parameter);
  if (type.kind === "opaque" || (!kind && annotationsOf(node).size > 0)) {
    return undefined;
  }
  if (!kind) {
    return [
      `${fullName(type)} is not a valid context parameter: Beam cannot tell what to pass as ${parameterName(node)}.`,
      adviceFor(type, role),
    ];
  }
  if (!ALLOWED[role].includes(kind)) {
    const allowed = ALLOWED[role].join(", ");
    return [
      `Illegal parameter type: a @${role} method cannot ask for ${kind}.`,
      allowed ? `It may take: ${allowed}.` : "Give it no parameters.",
    ];
  }
  const annotation = kind.slice(1);
  const idOf = (each: Parameter): string | undefined => fn.idOf(each.node, annotation, each.owner);
  const isSingle = ["BoundedWindow", "PipelineOptions", "@StateId", "@TimerId"].includes(kind);
  if (isSingle && earlier.some((each) => kindOf(each) === kind && idOf(each) === idOf(parameter))) {
    return [`Duplicate parameter: it asks for the same ${kind} twice.`, "Remove one of the two."];
  }
  return /^@(State|Timer)Id$/.test(kind)
    ? referenceFault(parameter, annotation, fn)
    : typeFault(parameter, kind, fn);
}

export function elementFault(parameter: Parameter, fn: DoFnClass): Fault | undefined {
  const { node, type, owner } = parameter;
  return kindOf(parameter) === "@Element" && (differ(type, fn.input) || isRaw(parameter, fn.input))
    ? faultAt(
        node,
        owner,
        `Type of @Element must match the DoFn type. The DoFn takes ${fullName(fn.input)}, but its @Element is declared as ${node.childForFieldName("type")?.text}.`,
        `Declare it as exactly ${fullName(fn.input)}, or change the DoFn's first type argument.`,
      )
    : undefined;
}

function kindOf({ node, type }: Parameter): string | undefined {
  const annotated = [...annotationsOf(node).keys()].find((name) => KINDS.has(`@${name}`));
  if (annotated) {
    return `@${annotated}`;
  }
  if (asSuper(type, "BoundedWindow")) {
    return "BoundedWindow";
  }
  return [...KINDS].find((name) => is(type, name));
}

function adviceFor(type: JavaType, role: string): string {
  if (is(type, "Timer") || isState(type)) {
    return `Mark it with @${is(type, "Timer") ? "Timer" : "State"}Id("…"), and the id of its field.`;
  }
  if (asSuper(type, "PipelineOptions")) {
    return `Ask for PipelineOptions, and call its as(${typeName(type)}.class).`;
  }
  if (role !== "ProcessElement") {
    return "Pass other values to the DoFn's constructor, and keep them in fields.";
  }
  return is(type, "Instant") ? "Mark it with @Timestamp." : "Mark the element with @Element.";
}

function typeFault(parameter: Parameter, kind: string, fn: DoFnClass): Objection | undefined {
  const { node, type } = parameter;
  const [argument] = type.kind === "class" ? type.args : [];
  if (kind === "@Timestamp" && !is(type, "Instant")) {
    return [
      "@Timestamp argument must have type org.joda.time.Instant.",
      "Declare it as an Instant, whose getMillis() gives a number.",
    ];
  }
  if (kind === "OutputReceiver" && !is(argument, "Row")) {
    return differ(argument, fn.output) || isRaw(parameter, fn.output)
      ? [
          `OutputReceiver should be parameterized by ${fullName(fn.output)}, the DoFn's output type.`,
          `Write OutputReceiver<${fullName(fn.output)}>, or change the DoFn's second type argument.`,
        ]
      : undefined;
  }
  if (kind === "@Key") {
    const key = asSuper(fn.input, "KV")?.args[0];
    return key && differ(key, type)
      ? [`@Key argument is expected to be of type ${fullName(key)}.`, "Give it the keys' type."]
      : undefined;
  }
  if (kind.endsWith("Context") && /^DoFn\s*\./.test(node.childForFieldName("type")?.text ?? "")) {
    return [
      `${kind} argument must have the DoFn's own type arguments, which DoFn.${kind} lacks.`,
      `Write just ${kind}.`,
    ];
  }
  return undefined;
}

function referenceFault(
  parameter: Parameter,
  annotation: string,
  fn: DoFnClass,
): Objection | undefined {
  const { node, type, owner } = parameter;
  const id = fn.idOf(node, annotation, owner);
  const fields = fn.fields(annotation);
  const ids = fields.map((each) => fn.idOf(each.node!, annotation, each.owner));
  const declared = fields[ids.indexOf(id)];
  if (!declared) {
    return [
      `reference to undeclared ${annotation}: ${id}.`,
      ids.length > 0
        ? `Use the id of one of its fields: ${ids.join(", ")}.`
        : `Declare it in a final field that is marked @${annotation}(${id}).`,
    ];
  }
  if (declared.owner !== owner) {
    return [
      `${annotation} ${id} is declared in a different class, ${declared.owner.name}.`,
      "Declare it in the class whose methods use it.",
    ];
  }
  if (annotation === "TimerId") {
    return is(type, "Timer")
      ? undefined
      : ["@TimerId is not allowed here.", "Declare it as a Timer."];
  }
  const state = fn.stateOf(declared);
  const seenAs = type.kind === "class" ? asSuper(state, type.info) : undefined;
  return state.kind === "class" && (!seenAs || !isState(type) || differ(seenAs, type))
    ? [
        `StateId ${id} is declared as ${fullName(state)}, but asked for as ${fullName(type)}.`,
        "Give the parameter the type that stands inside the field's StateSpec<…>.",
      ]
    : undefined;
}

function isState(type: JavaType): boolean {
  return asSuper(type, "ReadableState") !== undefined || is(type, "MapState");
}

/** Whether it is written with no type arguments, though it needs those of a known type. */
function isRaw({ node, type }: Parameter, wanted: JavaType): boolean {
  const isGeneric = type.kind === "class" && type.args.length > 0;
  const isWrittenBare = /^[\w.]+$/.test(node.childForFieldName("type")?.text ?? "");
  const lacksArguments =
    isGeneric && isWrittenBare && type.args.every(({ kind }) => kind === "unknown");
  return (
    lacksArguments && wanted.kind === "class" && wanted.args.every(({ kind }) => kind !== "unknown")
  );
}
