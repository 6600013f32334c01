import type { Code, Program } from "../../course/types";
import { LANGUAGES, SDKS, type Sdk } from "../../languages";

function plain(text: string): Code {
  return { text, tokens: [text] };
}

function starterOf(language: Sdk): Program {
  const { text, equivalent: byHand } = LANGUAGES[language].starter;
  const equivalent = byHand ? { ...plain(byHand), handWritten: true } : undefined;
  return { ...plain(text), language, line: 1, equivalent };
}

/** What the editor holds where no lesson gives a starter. */
export const BLANK_STARTERS = Object.fromEntries(
  SDKS.map((sdk) => [sdk, starterOf(sdk)]),
) as Record<Sdk, Program>;
