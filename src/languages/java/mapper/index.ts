import type { Node } from "web-tree-sitter";
import { Refusals } from "../../shared/mapper/refusals";
import type { LanguageMapper, MapContext } from "../../shared/mapper/types";
import { explainSyntax } from "./syntax/repair";
import { completed } from "./fragment/complete";
import { isWholeProgram, needsNothing } from "./fragment";
import type { Program } from "./emit/program";
import { translate, TRANSLATOR } from "./emit/translate";
import { PART_LEFT_OUT, PLACEHOLDER } from "./emit/unknown";

/** Stands for statements or members that are left out. */
const LEFT_OUT = "/*…*/";

/** A `...` that stands for a value or for statements, and not one of `String... args`. */
const ELLIPSIS =
  /"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\/|(?<=[=(,]\s{0,40})\.\.\.|(?<=^[ \t]{0,80}|[{;] ?)(\.\.\.;?)/gm;

/** Lessons leave parts out as `...`, and drop a last semicolon. Neither makes a fragment wrong. */
function parse(source: string, context: MapContext): Node {
  const root = context.parse(source);
  if (!root.hasError) {
    return root;
  }
  const filled = source.replace(ELLIPSIS, (found, statement?: string) =>
    statement ? LEFT_OUT : found === "..." ? PLACEHOLDER : found,
  );
  const mended = [filled, `${filled}\n;`].map(context.parse);
  const fragment = mended.find((each) => !each.hasError && !isWholeProgram(each));
  return fragment ?? (isWholeProgram(mended[0]) ? root : mended[0]);
}

function whyIncomplete(root: Node, { isFragment, incomplete }: Program): string | undefined {
  return isFragment && root.text.includes(LEFT_OUT) ? PART_LEFT_OUT : incomplete;
}

export default {
  translate(source, context) {
    const root = parse(source, context);
    if (explainSyntax(root, source, context) || !context.refusals.checkSyntax(root)) {
      return { code: "" };
    }
    const { code, program, main } = translate(root, context.refusals);
    const incomplete = whyIncomplete(root, program);
    // A `main` that is not static is not found, and leaves nothing to run.
    if (
      program.isFragment &&
      (!incomplete || !main) &&
      context.refusals.problems.length === 0 &&
      needsNothing(root, program)
    ) {
      // Only to check it as javac would.
      translate(root, context.refusals, program.extremes, TRANSLATOR, false);
    }
    return { code, incomplete };
  },

  complete(source, context) {
    const root = parse(source, context);
    if (isWholeProgram(root) || !context.refusals.checkSyntax(root)) {
      return { source };
    }
    // What cannot be mapped may still run on real Beam, so these refusals are not passed on.
    const translation = translate(root, new Refusals());
    return {
      source: completed(root, translation),
      incomplete: whyIncomplete(root, translation.program),
    };
  },

  loadNames: () => import("../stubs/compiled/names.json"),
} satisfies LanguageMapper;
