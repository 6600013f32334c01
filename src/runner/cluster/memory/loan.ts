import type { Problem } from "../../../model";
import { sameContents } from "./cells";
import type { ProgramState } from "./program-state";
import { Survey } from "./survey";

/**
 * For an ordinary run of a program whose steps change what its main part holds. Even a local runner
 * gives them copies of that, though not of a static. Call the result when the pipeline ends: it
 * undoes their changes, and gives a warning for each variable.
 */
export function lendMemory(state: ProgramState): () => Problem[] {
  state.isListening = false;
  const survey = new Survey(state, new Map());
  return () => {
    survey.findNewFields();
    const changed = [...survey.places.values()].filter(
      ({ cell, inMain }) =>
        !state.workersStart?.globals.has(cell) && !sameContents(cell.read(), inMain),
    );
    changed.forEach(({ cell, inMain }) => cell.write(inMain));
    state.isListening = true;
    return changed
      .filter(({ variable }) => variable.kind === "variable")
      .map(({ variable: { name, position } }) => ({
        message: `A step changed \`${name}\`, but Beam gave it a copy: the original is as it was.`,
        hint: "Print or write the PCollection in a step, or count with a metric.",
        position,
      }));
  };
}
