import type { Fix } from "../../../shared/mapper/types";
import type { Syntax } from "../syntax";

/** What Python raises on getting to some code. */
export interface Mistake {
  error:
    | "AttributeError"
    | "ImportError"
    | "ModuleNotFoundError"
    | "NameError"
    | "TypeError"
    | "UnboundLocalError";
  message: string;
  hint: string;
  /** The text that would mend it, and the node whose place it takes. */
  spelling?: [node: Syntax, text: string];
  /** Any other way to mend it. */
  fix?: Fix;
}

/** The hint and the fix for a misspelt name. */
export function meant(node: Syntax, text: string): Pick<Mistake, "hint" | "spelling"> {
  return { hint: `did you mean \`${text}\`?`, spelling: [node, text] };
}

export function typeError(message: string, hint: string): Mistake {
  return { error: "TypeError", message, hint };
}
