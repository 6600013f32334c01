import { HOST_GLOBAL, type GuestHost } from "../protocol";
import type { ServiceReply, Services } from "../services";

/** Taken before a program can replace them. */
export const { parse, stringify } = JSON;

export const host = Reflect.get(globalThis, HOST_GLOBAL) as GuestHost;

const ERRORS: Record<string, ErrorConstructor> = { RangeError, TypeError };

export function call<Name extends keyof Services>(
  name: Name,
  ...values: Parameters<Services[Name]>
): ReturnType<Services[Name]> {
  const reply = parse(host.call(stringify([name, ...values]))) as ServiceReply;
  if ("value" in reply) return reply.value as ReturnType<Services[Name]>;
  throw Object.assign(new (ERRORS[reply.name] ?? Error)(reply.message), { name: reply.name });
}

/** Sets members as the language's own are set: not enumerable. */
export function define(target: object, members: object): void {
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}
