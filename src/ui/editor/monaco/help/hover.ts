import type { IMarkdownString, languages } from "monaco-editor/editor";
import { workerMapper } from "../../../../runtime/browser/mapper-client";
import { lessonLink } from "./lesson-link";
import { asCode, asText } from "./markdown";
import { questionAt, rangeOf } from "./questions";

const MOST_OVERLOADS = 4;

export const hover: languages.HoverProvider = {
  async provideHover(model, position) {
    const question = questionAt(model, position);
    const meaning = await workerMapper.meaning(question).catch(() => undefined);
    if (!meaning) return undefined;
    const { signatures, documentation, fullName } = meaning;
    const contents: (IMarkdownString | undefined)[] = [
      { value: asCode(signatures.slice(0, MOST_OVERLOADS).join("\n"), question.language) },
      // What a program says of its own names is text, not markdown.
      { value: fullName ? documentation : asText(documentation) },
      fullName ? await lessonLink(fullName, question.language).catch(() => undefined) : undefined,
    ];
    return { contents: contents.filter((part): part is IMarkdownString => Boolean(part?.value)) };
  },
};

export const definitions: languages.DefinitionProvider = {
  async provideDefinition(model, position) {
    const question = questionAt(model, position);
    const meaning = await workerMapper.meaning(question).catch(() => undefined);
    return meaning?.definition && { uri: model.uri, range: rangeOf(question, meaning.definition) };
  },
};
