import type { Node } from "web-tree-sitter";
import { note, quote } from "../../../../shared/mapper/emitter";
import type { Translation } from "../translation";
import { libraryCode } from "../type-code";

/** Something that compiles, and that real Beam then rejects. */
export interface Fault {
  /** At the call, when the pipeline is submitted, or on a worker. `never` only warns. */
  moment: "call" | "submission" | "work" | "never";
  message: string;
  hint: string;
  /** Set if a fragment is refused for it too. The others may be mended by what a fragment omits. */
  node?: Node;
}

/** A scope's or a pipeline's code, with a note that makes the program fail when real Beam would. */
export function failing(cx: Translation, code: string, fault: Fault | undefined): string {
  if (fault?.node && !cx.isStrict) {
    cx.invalid(fault.node, fault.message.replace(/\.$/, ""), fault.hint);
  }
  if (!fault || !cx.isStrict) {
    return code;
  }
  return through(cx, "failing", code, [fault.moment, fault.message, fault.hint]);
}

/** Passes a value through a function of `beam/rules/notes.ts`, out of the reader's sight. */
export function through(cx: Translation, name: string, code: string, texts: string[] = []): string {
  const more = texts.map((text) => `, ${quote(text)}`).join("");
  return note(`${libraryCode(cx, "beam", name)}(`) + code + note(`${more})`);
}
