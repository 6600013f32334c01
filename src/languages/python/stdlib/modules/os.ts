import { dict } from "../language/dict";
import type { Any } from "../language/protocol";
import { pair } from "../language/tuple";

/** The environment variables. A run starts with none. */
export const environ = dict();

/** An environment variable, or `fallback`. */
export function getenv(name: string, fallback: unknown = null): Any {
  return environ.get(name, fallback);
}

/** A run's files have no folder above them, so a path is as absolute as it gets. */
function resolve(path: string): string {
  return path;
}

/** Takes paths apart and puts them together. */
export const path = {
  abspath: resolve,
  realpath: resolve,
  basename: (whole: string): string => whole.slice(whole.lastIndexOf("/") + 1),
  dirname: (whole: string): string =>
    whole.slice(0, whole.lastIndexOf("/") + 1).replace(/(?<=[^/])\/+$/, ""),
  join: (first: string, ...parts: string[]): string =>
    parts.reduce(
      (start, part) => (part.startsWith("/") ? part : start.replace(/[^/]$/, "$&/") + part),
      first,
    ),
  splitext(whole: string): [string, string] {
    const extension = /(?<=[^/.]\.*)\.[^/.]*$/.exec(whole)?.[0] ?? "";
    return pair(whole.slice(0, whole.length - extension.length), extension);
  },
};
