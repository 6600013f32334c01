/** The letters beyond ASCII of the languages that each code page serves. Ties go to the first. */
const ALPHABETS: Record<string, RegExp[]> = {
  "windows-1252": [
    /[àâæçéèêëîïôœùûüÿ]/i,
    /[äöüßé]/i,
    /[áéíñóúü¿¡]/i,
    /[áàâãçéêíóôõú]/i,
    /[àèéìòù]/i,
    /[åäæöøé]/i,
  ],
  "windows-1250": [/[ąćęłńóśźż]/i, /[áäčďéěíĺľňóôŕřšťúůýž]/i, /[áéíóöőúüű]/i, /[ăâîşţ]/i],
  "windows-1254": [/[çğıİöşüâ]/i],
  "windows-1251": [/[а-яёіїєґ]/i],
  "windows-1253": [/[ά-ώΆ-Ώ]/],
};

/** Runs of the scripts that take two bytes a character. */
const DOUBLE_BYTE_RUNS: Record<string, RegExp> = {
  shift_jis: /[、-ヿ一-鿿！-～]{2,}/g,
  gbk: /[、-〗一-鿿！-～]{2,}/g,
  // Korean bytes are good Chinese too; the spaces between its words tip the balance.
  "euc-kr": /[가-힣][가-힣 ]*[가-힣]/g,
};

const PUNCTUATION = /[\u00a0‘’‚“”„«»–—…•°€©®™§±×·]/;

/** The code page under which a file's letters look most like those of one language. */
export function guessCodePage(decodeAs: (codePage: string) => string): string {
  let best = { codePage: "windows-1252", score: -Infinity };
  for (const [codePage, alphabets] of Object.entries(ALPHABETS)) {
    const words = wordsBeyondAscii(decodeAs(codePage));
    const score = Math.max(...alphabets.map((alphabet) => fit(words, alphabet)));
    if (score > best.score) best = { codePage, score };
  }
  for (const [codePage, run] of Object.entries(DOUBLE_BYTE_RUNS)) {
    const score = 2 * (decodeAs(codePage).match(run) ?? []).join("").length;
    if (score > best.score) best = { codePage, score };
  }
  return best.codePage;
}

function wordsBeyondAscii(text: string): string[] {
  const words = text.match(/[A-Za-z\u0080-\uffff]+/g) ?? [];
  return words.filter((word) => /[\u0080-\uffff]/.test(word));
}

function fit(words: string[], alphabet: RegExp): number {
  const ownScript = alphabet.test("я") || alphabet.test("ω");
  let score = 0;
  for (const word of words) {
    // Greek and Cyrillic words hold no ASCII letter; a longer Latin word nearly always does.
    const hasAscii = /[a-z]/i.test(word);
    const fitsScript = ownScript ? !hasAscii : hasAscii || word.length <= 2;
    const plausible = fitsScript && !/\p{Ll}\p{Lu}/u.test(word);
    for (const character of word) {
      if (PUNCTUATION.test(character) || (plausible && alphabet.test(character))) score++;
    }
  }
  return score;
}
