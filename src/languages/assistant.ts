import { LIMITS } from "../model/limits";
import { EDITOR_HELP, LANGUAGES, type MappedLanguage } from "./index";
import type { Mapper } from "./mapper";
import { openBrackets, withoutText } from "./shared/editor/brackets";
import { parameterFor, parametersIn } from "./shared/editor/parameters";
import type { Offer, Span } from "./shared/editor/types";

/** A place in a program whose lines end in `\n`. */
export interface Question {
  source: string;
  language: MappedLanguage;
  offset: number;
}

/** The call around a place, and which argument is being written there. */
export interface CallHelp {
  documentation: string;
  /** `active` is an index of `parameters`, or -1 if this overload takes no such argument. */
  signatures: { text: string; parameters: Span[]; active: number }[];
}

const LETTER = /[\p{L}\p{N}_$]/u;

/** Answers an editor's questions about Java, Python and Go. Each language loads on first use. */
export class Assistant {
  constructor(private readonly mapper: Mapper) {}

  /** The names that could stand here, each once, unless several imports would give it. */
  async completions(question: Question): Promise<Offer[]> {
    const offers = await this.#namesAt(question, wordAt(question.source, question.offset));
    const inScope = new Set<string>();
    return offers.filter(({ name, insert = name, needsImport }) => {
      const isNew = !inScope.has(insert);
      if (!needsImport) inScope.add(insert);
      return isNew;
    });
  }

  /** What the word here stands for. */
  async meaning(question: Question): Promise<Offer | undefined> {
    const word = wordAt(question.source, question.offset);
    const written = question.source.slice(word.start, word.end);
    const offers = written === "" ? [] : await this.#namesAt(question, word);
    return offers.find(({ name, kind }) => name === written && kind !== "keyword");
  }

  async call(question: Question): Promise<CallHelp | undefined> {
    const { source, language, offset } = question;
    const code = withoutText(source, LANGUAGES[language].lineComment).slice(0, offset);
    const bracket = openBrackets(code).findLast(({ closer }) => closer === ")");
    if (!bracket) {
      return undefined;
    }
    const line = code.slice(code.lastIndexOf("\n", bracket.offset) + 1, bracket.offset);
    const typeArguments = /(<[^()]*>|\[[^()]*\])?$/.exec(line)![0];
    const callee = await this.meaning({
      ...question,
      offset: bracket.offset - typeArguments.length,
    });
    const argument = code.slice((bracket.commas.at(-1) ?? bracket.offset) + 1);
    const keyword = /^\s*(\w+)\s*=(?!=)/.exec(argument)?.[1];
    const signatures = (callee?.signatures ?? [])
      .filter((text) => text.includes("("))
      .map((text) => {
        const parameters = parametersIn(text, callee!.name);
        const written = parameters.map(({ start, end }) => text.slice(start, end));
        return { text, parameters, active: parameterFor(written, bracket.commas.length, keyword) };
      });
    return callee && signatures.length > 0
      ? { documentation: callee.documentation, signatures }
      : undefined;
  }

  async #namesAt({ source, language }: Question, word: Span): Promise<Offer[]> {
    if (source.length > LIMITS.sourceBytes || isInText(source, language, word)) {
      return [];
    }
    const { default: help } = await EDITOR_HELP[language]();
    return this.mapper.withParser(language, (context) => {
      try {
        return help.namesAt(source, word, context);
      } catch {
        // Half-typed code can have a shape that no finished program has. It then gets no help.
        return [];
      }
    });
  }
}

function wordAt(source: string, offset: number): Span {
  let [start, end] = [offset, offset];
  while (LETTER.test(source[start - 1] ?? "")) start--;
  while (LETTER.test(source[end] ?? "")) end++;
  return { start, end };
}

/** Inside a string, a comment or a number there are no names. */
function isInText(source: string, language: MappedLanguage, { start }: Span): boolean {
  const probed = withoutText(`${source.slice(0, start)}x`, LANGUAGES[language].lineComment);
  return (
    !probed.endsWith("x") ||
    /\d/.test(source[start] ?? "") ||
    /(?<![\w$])\d+\.x$/.test(probed.slice(-40))
  );
}
