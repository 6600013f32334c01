import { create } from "zustand";
import { isSdk, type Sdk } from "../../languages";
import { setting } from "../storage/setting";

/** An address such as `#/lesson/count?sdk=go`. */
export interface Route {
  /** `lesson`; empty at the site's root. */
  page: string;
  /** `count`; empty if the address has none. */
  id: string;
  query: URLSearchParams;
  /** From the address, or else the one that was chosen last. */
  sdk: Sdk;
}

const rememberedSdk = setting<Sdk>("sdk", isSdk, "python");

export function pathOf(hash: string): Pick<Route, "page" | "id"> {
  const [path] = hash.replace(/^#\/?/, "").split("?");
  const [page, ...id] = path.replace(/\/$/, "").split("/");
  return { page, id: decodeLeniently(id.join("/")) };
}

function readAddress(): Route {
  const query = new URLSearchParams(location.hash.replace(/^[^?]*/, ""));
  const sdk = query.get("sdk")?.toLowerCase();
  if (isSdk(sdk)) rememberedSdk.set(sdk);
  return { ...pathOf(location.hash), query, sdk: rememberedSdk.get() };
}

function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export const useRoute = create<Route>(readAddress);

addEventListener("hashchange", () => useRoute.setState(readAddress()));

export function useSdk(): Sdk {
  return useRoute((route) => route.sdk);
}

/** Changes the address without adding to the browser's history. */
export function replaceAddress(hash: string): void {
  history.replaceState(null, "", hash);
  useRoute.setState(readAddress());
}

/** Sets parts of the address's query, or removes those that are `undefined`. */
export function changeQuery(changes: Record<string, string | undefined>): void {
  const query = new URLSearchParams(useRoute.getState().query);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) query.delete(name);
    else query.set(name, value);
  }
  replaceAddress(`${location.hash.split("?")[0] || "#/"}?${query}`);
}

export function chooseSdk(sdk: Sdk): void {
  changeQuery({ sdk });
}

export function lessonAddress(id: string, sdk: Sdk): string {
  return `#/lesson/${encodeURIComponent(id)}?sdk=${sdk}`;
}
