// A Go string is a sequence of bytes. Here it is a JavaScript string, in which a byte that is no
// part of valid UTF-8 stands as the lone surrogate U+DC00 + byte, so that slicing loses nothing.

const STRAY_BYTE = 0xdc00;
const STRAY_BYTES = /[\udc80-\udcff]/gu;
const REPLACEMENT = 0xfffd;
const NOT_ASCII = /[^\0-\x7f]/;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

function isStray(code: number): boolean {
  return code >= STRAY_BYTE + 0x80 && code <= STRAY_BYTE + 0xff;
}

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

export function runeWidth(code: number): number {
  if (code < 0x80 || isStray(code)) {
    return 1;
  }
  return code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

export function byteLength(text: string): number {
  if (isAscii(text)) {
    return text.length;
  }
  return [...text].reduce((sum, character) => sum + runeWidth(character.codePointAt(0)!), 0);
}

/** `[]byte(text)`: its UTF-8 bytes. */
export function bytes(text: string): number[] {
  return [...text].flatMap((character) => {
    const code = character.codePointAt(0)!;
    return code < 0x80 || isStray(code) ? [code & 0xff] : [...encoder.encode(character)];
  });
}

/** `string(bytes)`: the text that UTF-8 bytes spell. */
export function fromBytes(list: readonly number[]): string {
  let text = "";
  for (let index = 0; index < list.length;) {
    const lead = list[index];
    const width = lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const sequence = list.slice(index, index + width);
    const character = decoder.decode(Uint8Array.from(sequence));
    const isValid = !character.includes("\ufffd") || sequence.join() === "239,191,189";
    text += isValid ? character : String.fromCharCode(STRAY_BYTE + lead);
    index += isValid ? width : 1;
  }
  return text;
}

/** `[]rune(text)`: its code points. */
export function runes(text: string): number[] {
  return Array.from(printable(text), (character) => character.codePointAt(0)!);
}

/** `string(r)`: the character with this code point. */
export function fromRune(code: number): string {
  const isValid = code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return String.fromCodePoint(isValid ? code : REPLACEMENT);
}

/** `string(runes)`: the text that code points spell. */
export function fromRunes(list: readonly number[]): string {
  return list.map(fromRune).join("");
}

/** A rune literal: `rune("a")` is 97. */
export function rune(character: string): number {
  return character.codePointAt(0)!;
}

/** `range text`: each rune with the offset of its first byte. */
export function* runeEntries(text: string): Generator<[number, number]> {
  let offset = 0;
  for (const character of text) {
    const code = character.codePointAt(0)!;
    yield [offset, isStray(code) ? REPLACEMENT : code];
    offset += runeWidth(code);
  }
}

/** The text as a terminal shows it: a byte that spells nothing becomes U+FFFD. */
export function printable(text: string): string {
  return text.search(STRAY_BYTES) < 0 ? text : decodeStrays(text);
}

function decodeStrays(text: string): string {
  return fromBytes(bytes(text)).replace(STRAY_BYTES, "\ufffd");
}

/** Orders numbers by size and strings by their bytes: -1, 0 or 1. */
export function compare<T extends string | number>(left: T, right: T): number {
  if (typeof left === "string" && typeof right === "string") {
    let index = 0;
    while (index < left.length && left[index] === right[index]) {
      index++;
    }
    return Math.sign((left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1));
  }
  if (Number.isNaN(left) || Number.isNaN(right)) {
    return Number(Number.isNaN(right)) - Number(Number.isNaN(left)); // NaN sorts first.
  }
  return left < right ? -1 : Number(left > right);
}
