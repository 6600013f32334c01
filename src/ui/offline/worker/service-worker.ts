import { clientsClaim } from "workbox-core";
import { registerRoute } from "workbox-routing";
import { activateNewestRelease, dropOlderReleases, findSaved, saveRelease } from "./releases";

/** Every file of the built app. The build fills it in. */
declare const APP_FILES: string[];

/** The little of a service worker's scope that is used here. Its own types clash with the DOM's. */
declare const self: {
  registration: { scope: string };
  clients: { matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: "install" | "activate" | "message",
    listener: (event: { data?: { type?: string }; waitUntil(work: Promise<void>): void }) => void,
  ): void;
};

const { scope } = self.registration;
const PAGE = `${scope}index.html`;

function isThePage(address: string): boolean {
  return [scope, PAGE].includes(address.split(/[?#]/)[0]);
}

/** An older release is kept for as long as a tab might still ask for its files. */
async function tidyUp(): Promise<void> {
  const windows = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  if (windows.filter(({ url }) => isThePage(url)).length <= 1) await dropOlderReleases();
}

self.addEventListener("install", (event) => event.waitUntil(saveRelease(APP_FILES)));
self.addEventListener("activate", (event) => event.waitUntil(activateNewestRelease()));
self.addEventListener("message", (event) => {
  if (event.data?.type === "SKIP_WAITING") event.waitUntil(self.skipWaiting());
  if (event.data?.type === "PAGE_LOADED") event.waitUntil(tidyUp());
});
clientsClaim();

// Whatever is not saved goes to the network, as does another site in a folder below this one.
registerRoute(
  ({ url }) => url.href.startsWith(scope),
  async ({ url, request }) =>
    (await findSaved(isThePage(url.href) ? PAGE : url.href)) ?? fetch(request),
);
