import { Assistant, type Question } from "./assistant";
import type { MappedLanguage } from "./index";
import { nodeMapper } from "./node";

export const assistant = new Assistant(nodeMapper);

/** A question about the place in `marked` where `‸` stands. */
export function at(language: MappedLanguage, marked: string): Question {
  return { language, source: marked.replace("‸", ""), offset: marked.indexOf("‸") };
}
