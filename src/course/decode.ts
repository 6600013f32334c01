import { guessCodePage } from "./code-pages";

export interface DecodedText {
  /** Without a byte-order mark, and with LF line ends. */
  text: string;
  encoding: string;
  /** The file is not Unicode and does not name its code page, so `encoding` is the likeliest. */
  guessed: boolean;
}

const SNIFFED_BYTES = 16_384;
const strictUtf8 = new TextDecoder("utf-8", { fatal: true });
const MIXED = "a mix of utf-8 and windows-1252";

/** The text of a file, however it was saved. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes).text;
}

/** As `decodeText`, and tells how. `codePage` is used only if the file is not Unicode. */
export function decode(bytes: Uint8Array, codePage?: string): DecodedText {
  const known = wideEncoding(bytes) ?? (isUtf8(bytes) ? "utf-8" : codePage);
  if (known)
    return { text: normaliseText(decodeAs(bytes, known)), encoding: known, guessed: false };

  const start = bytes.findIndex((byte) => byte > 0x7f);
  const sample = bytes.subarray(Math.max(start - 20, 0), start + SNIFFED_BYTES);
  if (isMostlyUtf8(bytes)) {
    return { text: normaliseText(decodeMixed(bytes)), encoding: MIXED, guessed: true };
  }
  const encoding = guessCodePage((name) => decodeAs(sample, name));
  return { text: normaliseText(decodeAs(bytes, encoding)), encoding, guessed: true };
}

/** Drops byte-order marks and the end-of-file mark of DOS, and ends every line with LF. */
export function normaliseText(text: string): string {
  const unmarked = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return unmarked.replace(/^\uFEFF+/, "").replace(/\r\r\n|\r\n?/g, "\n");
}

export function isKnownEncoding(name: string): boolean {
  try {
    return Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding.startsWith("utf-32")) return decodeUtf32(bytes, encoding === "utf-32le");
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses curly quotes.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: encoding !== "utf-8" }) + decoder.decode();
}

function isUtf8(bytes: Uint8Array): boolean {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return true;
  try {
    strictUtf8.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** As when a few words from an older file were pasted in. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = decodeAs(bytes, "utf-8").replace(/[^\u0080-\uffff]+/g, "");
  return beyondAscii.replaceAll("\uFFFD", "").length > (2 / 3) * beyondAscii.length;
}

function decodeMixed(bytes: Uint8Array): string {
  const pieces: string[] = [];
  let start = 0;
  for (let index = 0; index < bytes.length; index++) {
    const lead = bytes[index];
    if (lead < 0x80) continue;
    const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (isUtf8(bytes.subarray(index, index + length))) {
      index += length - 1;
    } else {
      pieces.push(decodeAs(bytes.subarray(start, index), "utf-8"));
      pieces.push(decodeAs(Uint8Array.of(lead), "windows-1252"));
      start = index + 1;
    }
  }
  return pieces.join("") + decodeAs(bytes.subarray(start), "utf-8");
}

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return "utf-32le";
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return "utf-32be";
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";

  // With no mark, UTF-16 shows in the zero half of each space, digit and Latin letter.
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (bytes.length % 2 !== 0 || even + odd <= start.length / 20) return undefined;
  if (odd > 4 * even) return "utf-16le";
  return even > 4 * odd ? "utf-16be" : undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: Math.floor(bytes.length / 4) }, (_, index) => {
    const point = view.getUint32(index * 4, littleEndian);
    return point <= 0x10ffff ? String.fromCodePoint(point) : "\uFFFD";
  }).join("");
}

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}
