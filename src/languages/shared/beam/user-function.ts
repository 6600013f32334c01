import { PipelineError } from "../../../model";
import { inspect } from "../stdlib/inspect";

/** Checks a function as its step is added. Left to the run, the error would name our own code. */
export function aFunction<F>(given: F): F {
  if (typeof given !== "function") {
    const what = given === undefined ? "none" : inspect(given);
    throw new PipelineError(`This step needs a function, but was given ${what}.`, {
      hint: "Check the order of the arguments, and pass the function itself without calling it.",
    });
  }
  return given;
}

/** The function, called with the element alone: `console.log` would print any further argument. */
export function ofElement<T, U>(given: (element: T) => U): (element: T) => U {
  const f = aFunction(given);
  return (element) => f(element);
}
