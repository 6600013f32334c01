import type { FuncType, GoType } from "../../stdlib/language/go-type";
import { breaksRule, fault } from "./faults";

/** The parameters that may come before the element, in their order, with Beam's rule for each. */
const LEADING: [types: RegExp, rule: string][] = [
  [/^context\.Context$/, "context.Context must be the first parameter"],
  [/^(beam|typex)\.PaneInfo$/, "PaneInfo must precede the WindowParam, EventTime and main input"],
  [
    /^(beam\.|window\.(Interval|Global))Window$/,
    "Window must precede the EventTime and main input",
  ],
  [/^beam\.EventTime$/, "beam.EventTime must precede the main input"],
  [/^state\.Provider$/, "state.Provider must precede the main input"],
  [/^timers\.Provider$/, "timers.Provider must precede the main input"],
];
const [INPUT, EMITTER] = [LEADING.length, LEADING.length + 1];

const ORDER =
  "The order is: context, pane, window, event time, state, timers, element, side inputs, emitters.";

export function isEmitter(type: GoType): type is FuncType {
  return type.kind === "func" && type.results.length === 0;
}

/** Holds a DoFn's or a method's parameters and results to the kinds and the order that Beam knows. */
export function checkSignature({ params, results }: FuncType): void {
  params.forEach(checkFunctionParameter);
  let reached = -1;
  for (const type of params) {
    const rank = rankOf(type);
    const words = LEADING[rank]?.[1] ?? "inputs parameters must precede emit function parameters";
    const reason = `The parameter of type ${type.text} is out of place.`;
    if (rank < reached && reached >= INPUT) {
      throw fault(words, reason, ORDER);
    }
    if (rank <= reached && rank < INPUT) {
      breaksRule(words, reason, ORDER);
    }
    reached = Math.max(reached, rank);
  }
  results.forEach(({ text, kind }, index) => {
    const hint = "The order is: event time, key, value, error.";
    const reason = `The result of type ${text} is out of place.`;
    if (text === "error" && index < results.length - 1) {
      breaksRule("error must be the final return parameter", reason, hint);
    } else if (text === "beam.EventTime" && index > 0) {
      breaksRule("beam.EventTime must be first return parameter", reason, hint);
    } else if (kind === "func") {
      breaksRule("bad return type for a DoFn", "A function cannot be an element.", "Return data.");
    }
  });
}

function rankOf(type: GoType): number {
  const rank = LEADING.findIndex(([types]) => types.test(type.text));
  return rank >= 0 ? rank : isEmitter(type) ? EMITTER : INPUT;
}

function checkFunctionParameter(type: GoType): void {
  if (
    type.kind === "func" &&
    type.results.length > 0 &&
    !isIterator(type) &&
    !givesIterator(type)
  ) {
    breaksRule(
      type.results[0].text === "bool" && type.params.some(({ kind }) => kind !== "pointer")
        ? "an iterator's parameter must be ptr type"
        : "bad parameter type for a DoFn",
      `${type.text} is neither an emitter nor an iterator.`,
      "An emitter returns nothing: func(T). An iterator fills a pointer: func(*T) bool.",
    );
  }
}

function isIterator(type: GoType | undefined): boolean {
  return (
    type?.kind === "func" &&
    type.results.map(({ text }) => text).join() === "bool" &&
    [1, 2].includes(type.params.length) &&
    type.params.every(({ kind }) => kind === "pointer")
  );
}

function givesIterator({ params, results }: FuncType): boolean {
  return params.length <= 1 && results.length === 1 && isIterator(results[0]);
}

/** How a function falls short of the parameters and results that are wanted. A gap fits any type. */
export function shortfall(
  { params, results }: Pick<FuncType, "params" | "results">,
  wantedParams: (GoType | undefined)[],
  wantedResults: (GoType | undefined)[],
): string | undefined {
  if (params.length < wantedParams.length || results.length < wantedResults.length) {
    return "not enough required parameters";
  }
  if (params.length > wantedParams.length || results.length > wantedResults.length) {
    return "too many parameters";
  }
  const wanted = [...wantedParams, ...wantedResults];
  const mismatches = [...params, ...results].flatMap(({ text }, index) => {
    const fits = (wanted[index]?.text ?? text) === text || /^(any|beam\.[T-Z])$/.test(text);
    return fits ? [] : `type mismatch: got ${text}, want ${wanted[index]!.text}`;
  });
  return mismatches[0];
}
