import { printable, runeEntries, runes, runeWidth } from "../language/text";

/** The number of runes in the text, where `len` gives the number of bytes. */
export function RuneCountInString(text: string): number {
  return runes(text).length;
}

/** How many bytes the rune takes. */
export function RuneLen(rune: number): number {
  return runeWidth(rune);
}

/** The first rune and its width in bytes. */
export function DecodeRuneInString(text: string): [number, number] {
  const [first] = runeEntries(text);
  return first ? [first[1], runeWidth(text.codePointAt(0)!)] : [0xfffd, 0];
}

/** Whether the text is valid UTF-8. */
export function ValidString(text: string): boolean {
  return printable(text) === text;
}
