import { host, type Collection } from "../../../../model";
import { encodingOf } from "../coders/collections";
import { encodingText, isKnown } from "../coders/encoding";
import { reject } from "../core/rejection";

/** TypeScript has its own way to a schema, a `toRow()` method, which only an element can show. */
export function requireSchema(input: Collection<unknown>): void {
  const coder = encodingOf(input);
  if (host().enforcesSdkRules && isKnown(coder) && !/^(Schema|Row)Coder$/.test(coder.name)) {
    reject("IllegalStateException", {
      message: `Cannot call getSchema when there is no schema. This step works on fields, and its input has ${encodingText(coder)}.`,
      hint: "Mark the elements' class @DefaultSchema(JavaFieldSchema.class), and set no other coder.",
    });
  }
}
