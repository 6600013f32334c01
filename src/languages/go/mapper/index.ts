import type { LanguageMapper } from "../../shared/mapper/types";
import { completed } from "./fragment/complete";
import { layoutOf } from "./syntax/layout";
import { translateProgram } from "./program";

export default {
  translate(source, context) {
    const root = context.parse(`${source}\n`);
    if (!context.refusals.checkSyntax(root)) {
      return { code: "" };
    }
    const { code, fragment } = translateProgram(root, context);
    return { code, incomplete: fragment.incomplete };
  },

  complete(source, context) {
    const root = context.parse(`${source}\n`);
    if (layoutOf(root).isWhole || !context.refusals.checkSyntax(root)) {
      return { source };
    }
    const program = translateProgram(root, context);
    return { source: completed(program), incomplete: program.fragment.incomplete };
  },
} satisfies LanguageMapper;
