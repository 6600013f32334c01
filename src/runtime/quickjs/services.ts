// What a page has and QuickJS lacks. Each is a pure function of JSON, and runs outside the guest.

import { DATE_METHODS, INTL_METHODS } from "./protocol";

/** Not the caller's, which would be a look at their environment. */
const LOCALE = "en-US";

type Locales = string | string[] | null;
type Options = object | null;
type Formatter = Record<string, (...values: unknown[]) => unknown>;

let recent: { key: string; formatter: Formatter } | undefined;

/** Bytes travel as text, one to a character. */
const SERVICES = {
  atob: (text: string): string => atob(text),
  btoa: (text: string): string => btoa(text),
  encode: (text: string): string => Buffer.from(String(text)).toString("latin1"),
  decode: (bytes: string, encoding: string, options: TextDecoderOptions): string =>
    new TextDecoder(encoding, options).decode(Buffer.from(String(bytes), "latin1")),

  date(method: string, time: number | null, locales: Locales, options: Options): string {
    const name = oneOf(DATE_METHODS, method);
    return new Date(time ?? Number.NaN)[name](locales ?? LOCALE, options ?? undefined);
  },

  intl(
    kind: string,
    locales: Locales,
    options: Options,
    method: string,
    values: unknown[],
  ): unknown {
    const name = oneOf(Object.keys(INTL_METHODS) as (keyof typeof INTL_METHODS)[], kind);
    // Making a formatter is slow, and a sort asks for the same one many times.
    const key = JSON.stringify([name, locales, options]);
    if (recent?.key !== key) {
      const formatter = Reflect.construct(Intl[name], [locales ?? LOCALE, options ?? undefined]);
      recent = { key, formatter: formatter as Formatter };
    }
    return recent.formatter[oneOf([...INTL_METHODS[name], "resolvedOptions"], method)](...values);
  },
};

export type Services = typeof SERVICES;

export type ServiceReply = { value: unknown } | { name: string; message: string };

/** Takes `[name, ...arguments]`, which may be anything that a program has made up. */
export function callService(json: string): string {
  let reply: ServiceReply;
  try {
    const [name, ...values] = JSON.parse(json) as unknown[];
    const service = SERVICES[oneOf(Object.keys(SERVICES) as (keyof Services)[], name)];
    reply = { value: Reflect.apply(service, undefined, values) };
  } catch (error) {
    const { name, message } = error as Error;
    reply = { name, message };
  }
  return JSON.stringify(reply);
}

function oneOf<Name extends string>(names: readonly Name[], name: unknown): Name {
  if (names.includes(name as Name)) return name as Name;
  throw new TypeError(`${String(name)} is not a function`);
}
