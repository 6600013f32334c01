import { host, type Collection } from "../../../../model";
import type { ReflectedType, Signature } from "../../reflection";
import { factsOf } from "../reflection/noted";
import { encodingOf, registryOf } from "./collections";
import { ANY, UNTYPED, type Encoding, type Inferred } from "./encoding";
import { bindingsOf, type Bindings } from "./registry";

/** The types that Beam can read from a function's class. A lambda has none. */
export function signatureOf(fn: object): Signature | undefined {
  return factsOf(fn)?.signature;
}

export function isLambda(fn: object): boolean {
  return factsOf(fn)?.isLambda === true;
}

/** What the coder of a function's input says of the types in its signature. */
export function inputBindings(fn: object, input: Encoding): Bindings | undefined {
  const type = signatureOf(fn)?.input;
  return type && bindingsOf(type, input);
}

/** The coder for what a function emits: of the type that was named, or that its class declares. */
export function outputEncoding(
  fn: object,
  input: Collection<unknown>,
  type: ReflectedType | undefined = signatureOf(fn)?.output,
): () => Inferred {
  const bindings = inputBindings(fn, encodingOf(input));
  if (!type) {
    return () => (host().enforcesSdkRules ? ANY : UNTYPED);
  }
  // A type such as a raw KV fails at once, even if a coder is set later.
  const infer = (): Inferred => registryOf(input.graph).forElements(type, bindings);
  infer();
  return infer;
}
