import type { LanguageMapper } from "../../shared/mapper/types";
import { completed } from "./fragment/complete";
import { layoutOf } from "./syntax/layout";
import { translateProgram } from "./program";
import { checkSyntax } from "./syntax/errors";

export default {
  translate(source, context) {
    const root = context.parse(`${source}\n`);
    if (!checkSyntax(root, source, context.refusals)) {
      return { code: "" };
    }
    const { code, fragment } = translateProgram(root, context);
    return { code, incomplete: fragment.incomplete };
  },

  complete(source, context) {
    const root = context.parse(`${source}\n`);
    if (layoutOf(root).isWhole || !checkSyntax(root, source, context.refusals)) {
      return { source };
    }
    const program = translateProgram(root, context);
    return { source: completed(program), incomplete: program.fragment.incomplete };
  },

  loadNames: () => import("../stubs/compiled/names.json"),
} satisfies LanguageMapper;
