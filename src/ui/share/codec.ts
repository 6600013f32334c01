import { deflateSync, Inflate } from "fflate";
import { LIMITS } from "../../model/limits";

/** Starts every packed text. What follows is UTF-8, deflated, in base64url. */
const VERSION = "1";

/** Deflate grows at most about a thousandfold, so one piece cannot go far past the limit. */
const PIECE_BYTES = 1024;

const DAMAGED = "This link is damaged, or was cut short. Ask for the whole link again.";

/** Text made fit for an address. Throws an error whose message is for the learner. */
export function packText(text: string): string {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length > LIMITS.sourceBytes) {
    throw new Error("This is more than the 1 MB that a link can hold. Send it as a file.");
  }
  const binary = Array.from(deflateSync(bytes, { level: 9 }), (byte) => String.fromCharCode(byte));
  const base64 = btoa(binary.join(""));
  return `${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Undoes `packText`, and gives up as soon as the text outgrows the limit. Throws as that does. */
export function unpackText(packed: string): string {
  const [, version, body] = /^(\d+)\.(.+)$/.exec(packed) ?? [];
  if (version === undefined) throw new Error(DAMAGED);
  if (version !== VERSION) {
    throw new Error("This link comes from a newer version of the site. Reload, then try again.");
  }
  let text: string | undefined;
  try {
    text = inflateWithinLimit(fromBase64Url(body));
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
  if (text === undefined) {
    throw new Error("This link unpacks to more than 1 MB, so it was not opened. Ask for a file.");
  }
  return text;
}

function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

function inflateWithinLimit(bytes: Uint8Array): string | undefined {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let text = "";
  let size = 0;
  const inflater = new Inflate((piece, isLast) => {
    size += piece.length;
    text += decoder.decode(piece, { stream: !isLast });
  });
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const end = start + PIECE_BYTES;
    inflater.push(bytes.subarray(start, end), end >= bytes.length);
    if (size > LIMITS.sourceBytes) return undefined;
  }
  return text;
}
