import type { DoFnFacts, Fault } from "../../reflection";
import { reflect } from "../emit/notes/types";
import { annotationsOf, hasModifier } from "../syntax";
import { is, type ClassInfo, type Field, type Method } from "../types/types";
import { DoFnClass, type Parameter } from "./do-fn-class";
import { elementFault, parameterFault } from "./do-fn-parameters";
import { faultAt } from "./faults";

/** A DoFn has at most one method for each of these. */
const ROLES = [
  "ProcessElement",
  "Setup",
  "StartBundle",
  "FinishBundle",
  "Teardown",
  "OnWindowExpiration",
];

/** State whose coder Beam must infer. That of a combiner's is the combiner's business. */
const WITHOUT_CODER = /\b(value|bag|set|map)\s*\(\s*\)$/;

/** A DoFn's declarations, as Beam's `DoFnSignatures` reads them. */
export function doFnFacts(info: ClassInfo): DoFnFacts {
  const fn = new DoFnClass(info);
  const processing = fn
    .methods("ProcessElement")
    .slice(0, 1)
    .flatMap((each) => fn.parameters(each));
  const windowed = [...processing, ...fn.methods("OnTimer").flatMap((each) => fn.parameters(each))];
  const window = windowed.find(({ type }) => is(type, "IntervalWindow"));
  return {
    fault: faultsOf(fn).next().value ?? undefined,
    elementFault: processing.map((each) => elementFault(each, fn)).find(Boolean),
    intervalWindow: window && fn.positionOf(window.node),
    sideInputs: processing.flatMap((each) => sideInputOf(each, fn)),
    state: fn.fields("StateId").flatMap((field) => uncodedState(field, fn)),
    callbacks: fn.fields("TimerId").flatMap((timer): DoFnFacts["callbacks"] => {
      const callback = callbackOf(timer, fn);
      return callback ? [[timer.outputName, callback.outputName]] : [];
    }),
  };
}

function* faultsOf(fn: DoFnClass): Generator<Fault, void> {
  yield* declarationFaults(fn, "StateId", "StateSpec");
  yield* declarationFaults(fn, "TimerId", "TimerSpec");
  if (fn.methods("ProcessElement").length === 0) {
    yield faultAt(
      fn.info.source!.node,
      fn.info,
      `No method annotated with @ProcessElement found in ${fn.name}. Beam finds the method by that annotation, and not by its name.`,
      "Write @ProcessElement before the method that handles an element.",
    );
  }
  for (const role of ROLES) {
    yield* roleFaults(fn, role);
  }
  yield* timerFaults(fn);
  for (const role of [...ROLES, "OnTimer"]) {
    for (const method of fn.methods(role)) {
      yield* methodFaults(method, role, fn);
    }
  }
}

function* declarationFaults(fn: DoFnClass, annotation: string, spec: string): Generator<Fault> {
  const ids = new Set<string | undefined>();
  for (const { node, owner, name, type } of fn.fields(annotation)) {
    const id = fn.idOf(node!, annotation, owner);
    const fault = (message: string, hint: string): Fault => faultAt(node!, owner, message, hint);
    if (ids.has(id)) {
      yield fault(
        `Duplicate @${annotation}(${id}): two fields have it.`,
        "Give each an id of its own.",
      );
    }
    ids.add(id);
    if (!is(type, spec) && type.kind !== "opaque") {
      yield fault(
        `@${annotation} annotation on non-${spec} field ${name}.`,
        `The field declares it, as a ${spec} made by ${spec}s. The methods get it as a parameter.`,
      );
    }
    if (!hasModifier(node!, "final")) {
      yield fault(
        `Non-final field ${name} annotated with @${annotation}.`,
        "Make the field final.",
      );
    }
  }
}

function* roleFaults(fn: DoFnClass, role: string): Generator<Fault> {
  const [first, ...others] = fn.methods(role);
  const second = others.find(({ name, owner }) => name !== first.name || owner === first.owner);
  if (second) {
    yield faultAt(
      second.node!,
      second.owner,
      `Found multiple methods annotated with @${role} in ${fn.name}: ${first.name} and ${second.name}.`,
      "Keep one, and let it call the other.",
    );
  }
  if (first && !hasModifier(first.node!, "public") && first.owner.kind !== "interface") {
    yield fn.faultOf(
      first,
      role,
      "Must be public, since Beam calls it from outside.",
      "Write public before void.",
    );
  }
  if (first?.isStatic) {
    yield fn.faultOf(first, role, "Must not be static.", "Remove static from the method.");
  }
}

function* timerFaults(fn: DoFnClass): Generator<Fault> {
  for (const method of fn.methods("OnTimer")) {
    if (!fn.fields("TimerId").some((timer) => isCallback(method, timer, fn))) {
      const id = fn.idOf(method.node!, "OnTimer", method.owner);
      yield fn.faultOf(
        method,
        "OnTimer",
        `Callback is for undeclared timer ${id}.`,
        `Declare it in this class: @TimerId(${id}) private final TimerSpec spec = TimerSpecs.timer(…);`,
      );
    }
  }
  for (const { node, owner } of fn.fields("TimerId").filter((timer) => !callbackOf(timer, fn))) {
    const id = fn.idOf(node!, "TimerId", owner);
    yield faultAt(
      node!,
      owner,
      `No callback registered via @OnTimer for timer ${id}.`,
      `Mark the method that should run when it fires with @OnTimer(${id}).`,
    );
  }
}

function* methodFaults(method: Method, role: string, fn: DoFnClass): Generator<Fault> {
  if (!is(method.returns, "void") && method.returns.kind !== "opaque") {
    yield fn.faultOf(
      method,
      role,
      "Must return void. A DoFn emits its results, and may emit any number of them.",
      "Make it void, take an OutputReceiver, and call its output(…).",
    );
  }
  const parameters = fn.parameters(method);
  for (const [index, parameter] of parameters.entries()) {
    const objection = parameterFault(parameter, parameters.slice(0, index), role, fn);
    if (objection) {
      yield { ...fn.faultOf(method, role, ...objection), position: fn.positionOf(parameter.node) };
    }
  }
}

function callbackOf(timer: Field, fn: DoFnClass): Method | undefined {
  return fn.methods("OnTimer").find((method) => isCallback(method, timer, fn));
}

function isCallback(method: Method, timer: Field, fn: DoFnClass): boolean {
  return (
    method.owner === timer.owner &&
    fn.idOf(method.node!, "OnTimer", method.owner) === fn.idOf(timer.node!, "TimerId", timer.owner)
  );
}

function sideInputOf({ node, type, owner }: Parameter, fn: DoFnClass): DoFnFacts["sideInputs"] {
  const name = annotationsOf(node).has("SideInput") && fn.idOf(node, "SideInput", owner);
  const [, text] = (name && /^"([^"\\]*)"$/.exec(name)) || [];
  return text === undefined
    ? []
    : [{ name: text, type: reflect(type), position: fn.positionOf(node) }];
}

function uncodedState(field: Field, fn: DoFnClass): DoFnFacts["state"] {
  const value = field.declarator?.childForFieldName("value");
  const state = fn.stateOf(field);
  return value && WITHOUT_CODER.test(value.text) && state.kind === "class"
    ? state.args.map((type) => ({
        field: field.outputName,
        type: reflect(type),
        position: fn.positionOf(value),
      }))
    : [];
}
