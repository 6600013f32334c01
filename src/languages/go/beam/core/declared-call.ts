import type { FiredTimer, PipelineError, ProcessContext } from "../../../../model";
import type { FuncType, GoType } from "../../stdlib/language/go-type";
import { Background } from "../../stdlib/packages/context";
import { CoGBK, describeType, KV, type ElementType } from "./elements";
import { requireNoError, type Callee } from "./functions";
import * as mtime from "./mtime";
import type { Outputs } from "./outputs";
import type { Invocation } from "./plain-call";
import { iteratorMaker, type SideArgument } from "./side-inputs";
import { timerContext } from "./timer-names";
import type { TypeBindings } from "./type-bindings";
import { toPaneInfo, toWindow } from "./windowing";
import { fault } from "../rules/faults";
import { isEmitter } from "../rules/signatures";

type Context = ProcessContext<unknown>;

const BACKGROUND = Background();

/** The parameters that may come before the element, by their types. */
const SURROUNDINGS = new Map<string, (context: Context) => unknown>([
  ["context.Context", () => BACKGROUND],
  ["beam.EventTime", ({ timestamp }) => new mtime.Time(timestamp)],
  ["beam.Window", ({ window }) => toWindow(window)],
  ["window.IntervalWindow", ({ window }) => toWindow(window)],
  ["window.GlobalWindow", ({ window }) => toWindow(window)],
  ["beam.PaneInfo", ({ pane }) => toPaneInfo(pane)],
  ["typex.PaneInfo", ({ pane }) => toPaneInfo(pane)],
  ["state.Provider", ({ state }) => state],
  ["timers.Provider", ({ state }) => state],
]);

/** A signature's parameters and results, by the parts they play. */
export interface Shape {
  surroundings: GoType[];
  /** The main input, then the side inputs. */
  inputs: GoType[];
  emitters: FuncType[];
  /** The results that make an element, if any. */
  returned: GoType[];
  returnsError: boolean;
}

export function shapeOf({ params, results }: FuncType): Shape {
  const count = params.findIndex((type) => !SURROUNDINGS.has(type.text));
  const surroundings = count < 0 ? params : params.slice(0, count);
  const rest = params.slice(surroundings.length);
  const returnsError = results.at(-1)?.text === "error";
  return {
    surroundings,
    inputs: rest.filter((type) => !isEmitter(type)),
    emitters: rest.filter(isEmitter),
    returned: returnsError ? results.slice(0, -1) : results,
    returnsError,
  };
}

/** Adds the arguments that stand for a call's subject. */
export type SubjectReader = (subject: unknown, args: unknown[], context: Context) => void;

export function declaredCall(
  { call }: Callee,
  shape: Shape,
  readSubject: SubjectReader,
  sides: SideArgument[],
  outputs: Outputs,
): Invocation {
  const { returned, returnsError } = shape;
  const readers = shape.surroundings.map((type) => SURROUNDINGS.get(type.text)!);
  const firstEmitted = outputs.count - shape.emitters.length;
  const emitters = shape.emitters.map(({ params }, index) =>
    outputs.declaredEmitter(firstEmitted + index, params),
  );
  const emitResult = outputs.declaredEmitter(0, returned);
  const resultCount = returned.length + Number(returnsError);

  return (subject) => {
    const { context } = outputs;
    const args = readers.map((read) => read(context));
    readSubject(subject, args, context);
    sides.forEach(({ view, toArgument }) => args.push(toArgument(context.sideInput(view))));
    const result = call(...args, ...emitters);
    if (result instanceof Promise) {
      return result;
    }
    const results = resultCount > 1 ? (result as unknown[]) : [result];
    if (returnsError) {
      requireNoError(results.at(-1));
    }
    return returned.length > 0 ? emitResult(results[0], results[1], results[2]) : undefined;
  };
}

/** Reads an element into the parameters that are declared for it, after checking their types. */
export function elementReader(
  parameters: GoType[],
  type: ElementType | undefined,
  bindings: TypeBindings,
): SubjectReader {
  const [, ...valueParameters] = parameters;
  const isGrouped = type ? type.form === "CoGBK" : valueParameters[0]?.kind === "func";
  if (parameters.length === 0 || (type && type.parts.length !== parameters.length)) {
    throw wrongParameters(parameters, type ? describeType(type) : "elements");
  }
  const [first, ...rest] = parameters.map((parameter, index) =>
    isGrouped && index > 0
      ? iteratorMaker(parameter, [type?.parts[index]], bindings)
      : bindings.accept(parameter, type?.parts[index]),
  );
  return (element, args) => {
    if (element instanceof KV && rest.length === 1 && !isGrouped) {
      args.push(first(element.key), rest[0](element.value));
    } else if (element instanceof CoGBK && isGrouped) {
      args.push(first(element.key), ...rest.map((make, index) => make(element.groups[index])));
    } else if (rest.length === 0 && !(element instanceof KV || element instanceof CoGBK)) {
      args.push(first(element));
    } else {
      throw wrongParameters(
        parameters,
        element instanceof KV ? "key-value pairs" : "other elements",
      );
    }
  };
}

/** `OnTimer` takes the key and the timer that fired. */
export function timerReader(parameters: GoType[]): SubjectReader {
  return (timer, args, { state }) => {
    for (const { text } of parameters) {
      args.push(text === "timers.Context" ? timerContext(timer as FiredTimer) : state.key);
    }
  };
}

function wrongParameters(parameters: GoType[], input: string): PipelineError {
  const taken = parameters.map(({ text }) => text).join(", ");
  return fault(
    "cannot bind to its input",
    `The function takes (${taken}) as its element, but its input is of ${input}.`,
    "A pair needs two parameters, a group a key and an iterator, and each side input one more.",
  );
}
