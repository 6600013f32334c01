import { copyResponse } from "workbox-core";
import { COURSE_INDEX_FILE, type CourseIndex } from "../../../course/types";

// A release is one deployment of the app and its course, in a cache of its own. Workbox's precache
// would not do: it needs its whole list at build time, and drops files that older tabs still need.

const SITE = new URL(".", location.href).href;
const CACHE_PREFIX = `pipeschool ${SITE} `;

/** Empty entries that say how far a release has come. */
const COMPLETE = "release-is-complete";
const ACTIVATED = "release-was-activated";

/** Files here are named by their content, so any release's copy is the right one. */
const HASHED_FOLDER = `${SITE}assets/`;

const PARALLEL_FETCHES = 4;
const ANY_HEADERS = { ignoreVary: true, ignoreSearch: true };

/** Saves the app's files, and those that the course's index lists. It saves all or nothing. */
export async function saveRelease(appFiles: string[]): Promise<void> {
  const name = CACHE_PREFIX + crypto.randomUUID();
  const cache = await caches.open(name);
  try {
    const index = await obtain(COURSE_INDEX_FILE);
    const course: CourseIndex = await index.clone().json();
    await cache.put(COURSE_INDEX_FILE, index);
    const queue = [...appFiles, ...course.files].values();
    const fetchers = Array.from({ length: PARALLEL_FETCHES }, async () => {
      for (const file of queue) await cache.put(file, await obtain(file));
    });
    await Promise.all(fetchers);
    await cache.put(COMPLETE, new Response());
  } catch (error) {
    await caches.delete(name);
    throw error;
  }
}

async function obtain(file: string): Promise<Response> {
  const address = new URL(file, SITE).href;
  const isHashed = address.startsWith(HASHED_FOLDER);
  const response =
    (isHashed && (await caches.match(address, ANY_HEADERS))) ||
    (await fetch(address, { cache: isHashed ? "default" : "no-cache" }));
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${file}.`);
  // Many hosts redirect index.html, and a browser will not open a redirected response.
  return response.redirected ? copyResponse(response) : response;
}

export async function activateNewestRelease(): Promise<void> {
  const name = await newestRelease(COMPLETE);
  if (name) await (await caches.open(name)).put(ACTIVATED, new Response());
}

export async function findSaved(address: string): Promise<Response | undefined> {
  if (address.startsWith(HASHED_FOLDER)) return caches.match(address, ANY_HEADERS);
  const cacheName = await newestRelease(ACTIVATED);
  return cacheName ? caches.match(address, { cacheName, ...ANY_HEADERS }) : undefined;
}

export async function dropOlderReleases(): Promise<void> {
  const [names, current] = await Promise.all([releases(), newestRelease(ACTIVATED)]);
  const older = current ? names.slice(0, Math.max(0, names.indexOf(current))) : [];
  await Promise.all(older.map((name) => caches.delete(name)));
}

/** Oldest first. */
async function releases(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));
}

async function newestRelease(mark: string): Promise<string | undefined> {
  for (const cacheName of (await releases()).reverse()) {
    if (await caches.match(mark, { cacheName })) return cacheName;
  }
  return undefined;
}
