import { Assistant, type Question } from "./assistant";
import type { MappedLanguage } from "./index";
import { nodeMapper } from "./node";

export const assistant = new Assistant(nodeMapper);

/** A question about the place in `marked` where `‸` stands. */
export function at(language: MappedLanguage, marked: string): Question {
  return { language, source: marked.replace("‸", ""), offset: marked.indexOf("‸") };
}

export async function offeredAt(question: Question): Promise<string[]> {
  return (await assistant.completions(question)).map(({ name, insert }) => insert ?? name);
}

/** The program with the import that accepting this name brings. */
export async function accepted(question: Question, name: string): Promise<string> {
  const { needsImport } = (await assistant.completions(question)).find(
    (each) => each.name === name,
  )!;
  const { offset = 0, text = "" } = needsImport ?? {};
  return question.source.slice(0, offset) + text + question.source.slice(offset);
}
