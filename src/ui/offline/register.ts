import { Workbox } from "workbox-window";
import { useOffline } from "./offline-store";

/** Has the service worker keep the site, and tells the page when there is a newer one. */
export async function keepOffline(): Promise<void> {
  const workbox = new Workbox("sw.js", { updateViaCache: "none" });
  let isFirstWorker = !navigator.serviceWorker.controller;

  function offer(applyUpdate: () => void): void {
    useOffline.setState({ applyUpdate });
  }

  function switchAndReload(): void {
    navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
    workbox.messageSkipWaiting();
  }

  function follow(registration: ServiceWorkerRegistration): void {
    const { installing, waiting, active } = registration;
    useOffline.setState({ copy: active ? "ready" : installing || waiting ? "saving" : "none" });
    if (waiting && active) offer(switchAndReload);
    (installing ?? waiting)?.addEventListener("statechange", () => follow(registration), {
      once: true,
    });
  }

  navigator.serviceWorker.addEventListener("controllerchange", () => {
    // Another tab has taken the update. This one goes on as it is until it is told to reload.
    if (!isFirstWorker) offer(() => location.reload());
    isFirstWorker = false;
  });

  const registration = await workbox.register();
  if (!registration) return;
  navigator.serviceWorker.controller?.postMessage({ type: "PAGE_LOADED" });
  follow(registration);
  registration.addEventListener("updatefound", () => follow(registration));
  // The browser looks for a new worker only when a page loads, and this page may stay for days.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) workbox.update().catch(() => {});
  });
}
