import { PYTHON_NAME } from "./protocol";
import { escape, repr } from "./repr";
import { Unsupported } from "./unsupported";

/** Python's bytes. */
export class Bytes implements Iterable<number> {
  static readonly [PYTHON_NAME] = "bytes";

  /** `octets` holds one byte in each character. */
  constructor(readonly octets: string) {}

  /** The text that these bytes encode. */
  decode(encoding = "utf-8"): string {
    return isUtf8(encoding) ? new TextDecoder().decode(Uint8Array.from(this)) : this.octets;
  }

  /** Two hexadecimal digits for each byte. */
  hex(): string {
    return Array.from(this, (byte) => byte.toString(16).padStart(2, "0")).join("");
  }

  [Symbol.iterator](): Iterator<number> {
    return Array.from(this.octets, (octet) => octet.charCodeAt(0)).values();
  }

  __len__(): number {
    return this.octets.length;
  }

  __add__(other: unknown): Bytes | undefined {
    return other instanceof Bytes ? new Bytes(this.octets + other.octets) : undefined;
  }

  __eq__(other: unknown): boolean {
    return other instanceof Bytes && other.octets === this.octets;
  }

  __hash__(): string {
    return this.octets;
  }

  __repr__(): string {
    return `b${repr(this.octets).replace(/\P{ASCII}/gu, escape)}`;
  }
}

/** Text as bytes: `bytes("abc")` is `b'abc'`. */
export function bytes(text = "", encoding = "utf-8"): Bytes {
  const encoded = (): string[] =>
    Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return new Bytes(isUtf8(encoding) ? encoded().join("") : text);
}

function isUtf8(encoding: string): boolean {
  if (!/^(utf[-_]?8|ascii|latin[-_]?1)$/i.test(encoding)) {
    throw new Unsupported(`The encoding '${encoding}'`, "Use 'utf-8'.");
  }
  return !/^latin/i.test(encoding);
}
