import type { Collection } from "../graph/collection";
import { filter } from "./element-wise";
import { parDo } from "./par-do";
import { listView } from "./side-inputs";

/** The same elements, each held back until its window is complete in every signal. */
export function waitOn<T>(input: Collection<T>, signals: Collection<unknown>[]): Collection<T> {
  // A side input without elements has no early firing, so only the watermark makes it ready.
  const sideInputs = signals.map((signal) => listView(filter(signal, () => false)));
  return parDo<T, T>(
    input,
    { process: (element, context) => context.emit(element) },
    { sideInputs },
  );
}
