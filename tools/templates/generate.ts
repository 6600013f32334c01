import fc from "fast-check";
import { SDKS } from "../../src/languages";

const words = (...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((all) => all.join(""));
const some = (part: fc.Arbitrary<string>, least: number, most: number): fc.Arbitrary<string> =>
  fc.array(part, { minLength: least, maxLength: most }).map((all) => all.join(""));
const word = fc.constantFrom<string[]>;

const gap = word(" ", " ", "  ", "\t", "\n");
const sdk = word(".Sdk", "$.Sdk");
const name = word(...[...SDKS, "scio", ""].flatMap((text) => [`"${text}"`, `\`${text}\``]));
const text = some(
  word("a", "# é", "🥕", " ", "\t", "\n", "\n\n", "\u00a0", "-", "}", "}}", "{ ", "*/"),
  0,
  4,
);

function tag(action: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return words(word("{{", "{{", "{{ ", "{{- ", "{{-\n"), action, word("}}", "}}", " }}", " -}}"));
}

const comment = words(
  word("{{/*", "{{- /*"),
  word("", " note ", "{{end}}", "\n}}\n"),
  word("*/}}", "*/ -}}"),
);

const { template } = fc.letrec<Record<"call" | "operand" | "block" | "template", string>>(
  (tie) => ({
    call: fc.oneof(
      { maxDepth: 3 },
      words(word("eq"), gap, sdk, some(words(gap, name), 1, 3)),
      words(word("eq", "ne"), gap, name, gap, sdk),
      words(sdk, word(" | eq ", "|ne "), name, word("", " | not")),
      words(word("not"), gap, tie("operand")),
      words(word("and", "or"), some(words(gap, tie("operand")), 1, 3)),
      tie("operand"),
    ),
    operand: fc.oneof(
      { arbitrary: fc.oneof(word("true", "false"), name, sdk), weight: 1 },
      { arbitrary: words(word("(", "( "), tie("call"), word(")")), weight: 4 },
    ),
    block: words(
      tag(words(word("if"), gap, tie("call"))),
      tie("template"),
      some(words(tag(words(word("else if "), tie("call"))), tie("template")), 0, 2),
      some(words(tag(word("else")), tie("template")), 0, 1),
      tag(word("end")),
    ),
    template: some(
      fc.oneof({ maxDepth: 3 }, text, comment, tag(sdk), tie("block"), tie("block")),
      0,
      3,
    ),
  }),
);

/** A tag too many, which most often leaves a template that Go refuses. */
const damaged = words(
  template,
  // On a line of its own: in indented code, braces that are no tag are code, as documented.
  word("\n\nText "),
  tag(word("end", "else", "if true", "if", 'if ne .Sdk "go" "go"', "if (true", "nonsense")),
  template,
);

/** Templates in the syntax that lessons may use, one in ten of them damaged. */
export function generateTemplates(count: number, seed: number): string[] {
  const either = fc.oneof({ arbitrary: template, weight: 9 }, { arbitrary: damaged, weight: 1 });
  return fc.sample(either, { numRuns: count, seed });
}
