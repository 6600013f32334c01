import { isSdk, type Sdk } from "../../languages";
import { parseSeed } from "../run/seed";
import { packText, unpackText } from "./codec";

export interface SharedProgram {
  source: string;
  language: Sdk;
  seed?: number;
  /** Set for a lesson's snippet: see `RunRequest.snippet`. */
  snippet?: Sdk;
}

/** The query of a share link. Throws an error whose message is for the learner. */
export function toShareQuery({ source, language, seed, snippet }: SharedProgram): URLSearchParams {
  const query = new URLSearchParams({ language });
  if (seed !== undefined) query.set("seed", String(seed));
  if (snippet) query.set("snippet", snippet);
  query.set("code", packText(source));
  return query;
}

/** Undoes `toShareQuery`, and throws as that does. */
export function fromShareQuery(query: URLSearchParams): SharedProgram {
  const language = query.get("language");
  const snippet = query.get("snippet");
  if (!isSdk(language)) {
    throw new Error(
      "This link does not say which language it holds. Ask for the whole link again.",
    );
  }
  return {
    source: unpackText(query.get("code") ?? ""),
    language,
    seed: parseSeed(query.get("seed")),
    snippet: isSdk(snippet) ? snippet : undefined,
  };
}
