import type { Program } from "../../course/types";
import { LANGUAGES, SDKS, type Sdk } from "../../languages";

function starterOf(language: Sdk): Program {
  const { text } = LANGUAGES[language].starter;
  return { text, tokens: [text], language, line: 1 };
}

/** What the editor holds where no lesson gives a starter. */
export const BLANK_STARTERS = Object.fromEntries(
  SDKS.map((sdk) => [sdk, starterOf(sdk)]),
) as Record<Sdk, Program>;
