import { create } from "zustand";
import type { Sdk } from "../../languages";
import type { Runtime } from "../../runtime/types";
import { messageOf, resource } from "../loading/resource";

interface Warmth {
  /** The languages in which a run would start at once. */
  ready: Partial<Record<Sdk, true>>;
  /** How much of the compiler has arrived, from 0 to 1. */
  fraction: number;
  failure?: { language: Sdk; message: string };
}

export const useWarmth = create<Warmth>(() => ({ ready: {}, fraction: 0 }));

const runtime = resource(async () => {
  const { createBrowserRuntime } = await import("../../runtime/browser");
  return createBrowserRuntime({ onLoadProgress: (fraction) => useWarmth.setState({ fraction }) });
});

/** The page's one runtime, ready for this language. Rejects if it cannot load; try again. */
export async function warmRuntime(language: Sdk): Promise<Runtime> {
  useWarmth.setState({ failure: undefined });
  try {
    const loaded = await runtime.load();
    // Warming compiles a sample, which would double the wait for each later run.
    if (useWarmth.getState().ready[language]) return loaded;
    await loaded.warm(language);
    useWarmth.setState(({ ready }) => ({ ready: { ...ready, [language]: true } }));
    return loaded;
  } catch (error) {
    useWarmth.setState({ failure: { language, message: messageOf(error) } });
    throw error;
  }
}

/** Call before any state changes, so that the compiler works while the page redraws. */
export function compileAhead(source: string, language: Sdk): void {
  if (useWarmth.getState().ready[language]) {
    runtime.store.getState().value?.compileAhead(source, language);
  }
}

/** For loading ahead of a run. A failure shows in `useWarmth`. */
export function warmQuietly(language: Sdk): void {
  warmRuntime(language).catch(() => {});
}
