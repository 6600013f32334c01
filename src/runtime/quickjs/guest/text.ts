import { call } from "./host";

const ASCII = /^[^\u0080-\uffff]*$/;

/** A call takes only so many arguments. */
const BYTES_AT_ONCE = 8_192;

class TextEncoder {
  readonly encoding = "utf-8";

  encode(input = ""): Uint8Array {
    const text = String(input);
    const octets = ASCII.test(text) ? text : call("encode", text);
    const bytes = new Uint8Array(octets.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = octets.charCodeAt(index);
    return bytes;
  }
}

/** It does not stream: each call decodes a whole text. */
class TextDecoder {
  constructor(
    readonly encoding = "utf-8",
    private readonly options: TextDecoderOptions = {},
  ) {}

  decode(input: ArrayBufferView | ArrayBuffer = new ArrayBuffer(0)): string {
    const bytes = ArrayBuffer.isView(input)
      ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
      : new Uint8Array(input);
    let octets = "";
    for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE) {
      octets += String.fromCharCode(...bytes.subarray(start, start + BYTES_AT_ONCE));
    }
    return this.encoding === "utf-8" && ASCII.test(octets)
      ? octets
      : call("decode", octets, this.encoding, this.options);
  }
}

export const TEXT_GLOBALS = {
  TextEncoder,
  TextDecoder,
  atob: (text: string): string => call("atob", String(text)),
  btoa: (text: string): string => call("btoa", String(text)),
};
