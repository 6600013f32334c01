import type { LanguageMapper } from "../types";

function notWrittenYet(): never {
  throw new Error("this language has no translator yet");
}

export default { translate: notWrittenYet, complete: notWrittenYet } satisfies LanguageMapper;
