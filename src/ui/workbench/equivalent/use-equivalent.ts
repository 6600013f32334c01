import { useEffect, useState } from "react";
import type { MappedLanguage } from "../../../languages";
import type { Mapping } from "../../../languages/shared/mappings";
import type { Problem } from "../../../model/problem";
import { messageOf } from "../../loading/resource";

/** What the mapper made of some code. */
export interface Equivalent {
  /** Formatted for a reader. */
  code?: string;
  /** As the mapper wrote it, which is what its mappings count in. */
  mapped?: { code: string; mappings: Mapping[] };
  problems: Problem[];
  /** Set if the mapper did not load. */
  failure?: { error: Error; retry(): void };
}

interface Answer {
  source: string;
  language: MappedLanguage;
  equivalent: Equivalent;
}

async function derive(source: string, language: MappedLanguage): Promise<Equivalent> {
  const { workerMapper } = await import("../../../runtime/browser/mapper-client");
  const result = await workerMapper.map(source, language);
  if (!result.ok) return { problems: result.problems };
  return { code: await workerMapper.format(result.code), mapped: result, problems: [] };
}

/** Nothing until the mapper has answered for this very code. Without a language it is not asked. */
export function useEquivalent(
  source: string,
  language: MappedLanguage | false,
): Equivalent | undefined {
  const [answer, setAnswer] = useState<Answer>();
  const isAnswered = answer?.source === source && answer.language === language;

  useEffect(() => {
    if (!language || isAnswered) return;
    let isCurrent = true;
    const failed = (error: unknown): Equivalent => ({
      problems: [],
      failure: { error: new Error(messageOf(error)), retry: () => setAnswer(undefined) },
    });
    void derive(source, language)
      .catch(failed)
      .then((equivalent) => isCurrent && setAnswer({ source, language, equivalent }));
    return () => {
      isCurrent = false;
    };
  }, [source, language, isAnswered]);

  return isAnswered ? answer.equivalent : undefined;
}
