import { useWarmth } from "../run/runtime";

/** How long a page that never loads the compiler waits. */
const LATEST_START_MILLISECONDS = 15_000;

/** Begins to save the site once the compiler is in, so that the two do not share the line. */
export function startOffline(): void {
  if (!import.meta.env.PROD || !("serviceWorker" in navigator)) return;

  function start(): void {
    clearTimeout(timer);
    stopWatching();
    // Without a worker (storage blocked, or a host that has none) the site works, online.
    import("./register").then(({ keepOffline }) => keepOffline()).catch(() => {});
  }

  const timer = setTimeout(
    start,
    navigator.serviceWorker.controller ? 0 : LATEST_START_MILLISECONDS,
  );
  const stopWatching = useWarmth.subscribe(({ ready }) => Object.keys(ready).length > 0 && start());
}
