import { fromRune, runes } from "../language/text";

function matcher(pattern: RegExp): (rune: number) => boolean {
  return (rune) => pattern.test(fromRune(rune));
}

/** Go changes case one rune for one, so `ß` has no upper case. */
function changeCase(rune: number, changed: string): number {
  const result = runes(changed);
  return result.length === 1 ? result[0] : rune;
}

const DOTTED_CAPITAL_I = 0x130;

/** Whether the rune is a letter. */
export const IsLetter = matcher(/\p{L}/u);
/** Whether the rune is a decimal digit. */
export const IsDigit = matcher(/\p{Nd}/u);
/** Whether the rune is any kind of number. */
export const IsNumber = matcher(/\p{N}/u);
/** Whether the rune is an upper-case letter. */
export const IsUpper = matcher(/\p{Lu}/u);
/** Whether the rune is a lower-case letter. */
export const IsLower = matcher(/\p{Ll}/u);
/** Whether the rune is white space. */
export const IsSpace = matcher(/\p{White_Space}/u);
/** Whether the rune is punctuation. */
export const IsPunct = matcher(/\p{P}/u);
/** Whether the rune is a symbol. */
export const IsSymbol = matcher(/\p{S}/u);
/** Whether the rune is a control character. */
export const IsControl = matcher(/\p{Cc}/u);

/** The rune in upper case. */
export function ToUpper(rune: number): number {
  return changeCase(rune, fromRune(rune).toUpperCase());
}

/** The rune in lower case. */
export function ToLower(rune: number): number {
  return changeCase(rune, rune === DOTTED_CAPITAL_I ? "i" : fromRune(rune).toLowerCase());
}
