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

const PUNCTUATION = /[\u00a0‘’‚“”„«»–—…•°€©®™§±×·]/;
const SAMPLED_CHARACTERS = 2000;

/** The code page under which a file's letters look most like those of one language. */
export function guessCodePage(decodeAs: (codePage: string) => string): string {
  let best = { codePage: "windows-1252", score: -Infinity };
  for (const [codePage, alphabets] of Object.entries(ALPHABETS)) {
    const words = wordsBeyondAscii(decodeAs(codePage));
    const score = Math.max(...alphabets.map((alphabet) => fit(words, alphabet)));
    if (score > best.score) best = { codePage, score };
  }
  return best.codePage;
}

function wordsBeyondAscii(text: string): string[] {
  const words: string[] = [];
  let sampled = 0;
  for (const [word] of text.matchAll(/[A-Za-z\u0080-\uffff]+/g)) {
    if (!/[\u0080-\uffff]/.test(word)) continue;
    words.push(word);
    sampled += word.length;
    if (sampled > SAMPLED_CHARACTERS) break;
  }
  return words;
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
