import { isGloballyWindowed, type Collection } from "../../../../model";
import type { DoFnFacts } from "../../reflection";
import { encodingOf, registryOf } from "../coders/collections";
import { includes, isKnown, isLack } from "../coders/encoding";
import type { PCollectionView } from "../core/p-collection";
import { reject } from "../core/rejection";
import { typeText } from "../reflection/noted";
import { specsOf } from "./do-fn-adapter";
import { StateSpec } from "./state";

/** What Beam checks of a DoFn's declarations once it knows the step's input. */
export function checkApplication(
  fn: object,
  { elementFault, intervalWindow, sideInputs, state }: DoFnFacts,
  input: Collection<unknown>,
  views: Map<string, PCollectionView<unknown>>,
): void {
  state.forEach((declared) => inferStateCoder(fn, declared, input));
  if (intervalWindow && isGloballyWindowed(input.windowing)) {
    reject("IllegalArgumentException", {
      message:
        "unable to provide window: this method asks for an IntervalWindow, but its input is in the global window.",
      hint: "Apply Window.into(…) before this step, or ask for a BoundedWindow.",
      position: intervalWindow,
    });
  }
  sideInputs.forEach((parameter) => checkSideInput(parameter, views.get(parameter.name)));
  if (elementFault) {
    reject("IllegalArgumentException", elementFault);
  }
}

function inferStateCoder(
  fn: object,
  { field, type, position }: DoFnFacts["state"][number],
  input: Collection<unknown>,
): void {
  const inferred = registryOf(input.graph).forElements(type);
  // State may borrow the coder that the input has for the same class.
  const mayBorrow =
    type.kind === "class" &&
    includes(encodingOf(input), (part) => !isKnown(part) || part.subject?.name === type.name);
  const spec = new Map(specsOf(fn)).get(field);
  if (isLack(inferred) && !mayBorrow) {
    reject("IllegalStateException", {
      message: `Unable to infer a coder for this state: ${inferred.reason}.`,
      hint: `Let ${typeText(type)} implement Serializable, or pass a coder to StateSpecs.`,
      position,
    });
  } else if (!isLack(inferred) && spec instanceof StateSpec) {
    spec.valueCoder = inferred;
  }
}

function checkSideInput(
  { name, type, position }: DoFnFacts["sideInputs"][number],
  view: PCollectionView<unknown> | undefined,
): void {
  if (!view) {
    reject("IllegalArgumentException", {
      message: `this method expects a side input with the tag "${name}", but no such side input was supplied.`,
      hint: `Add .withSideInput("${name}", view) to the ParDo.`,
      position,
    });
  } else if (view.container && type.kind === "class" && type.name !== view.container) {
    reject("IllegalArgumentException", {
      message: `Side input "${name}" is a ${view.container}, and cannot be bound to a parameter of the type ${typeText(type)}.`,
      hint: `Declare the parameter as exactly the view's type, a ${view.container}.`,
      position,
    });
  }
}
