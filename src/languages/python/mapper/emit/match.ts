import type { Syntax } from "../syntax";
import { block } from "./blocks";
import { condition } from "./comparisons";
import { name } from "./names";
import type { Translation } from "./translation";

/** A `match` becomes a chain of `if`s. A pattern's names are assigned as it is tested. */
export function matchStatement(t: Translation, node: Syntax): string {
  const subject = t.fresh("subject");
  const values = node.all("subject").map((part) => t.expression(part));
  const value = node.tokens.includes(",") ? t.helper("tuple", ...values) : values[0];
  const branches = node.get("body").parts.map((clause, index, clauses) => {
    const patterns = clause.parts.filter((part) => part.is("case_pattern"));
    const guard = clause.find("guard")?.parts[0];
    const tests = [
      ...(clause.tokens.includes(",")
        ? sequence(t, patterns, subject)
        : match(t, patterns[0], subject)),
      ...(guard ? [condition(t, guard)] : []),
    ];
    const body = block(t, clause.get("consequence"));
    return tests.length === 0 && index === clauses.length - 1 ? body : `if (${all(tests)}) ${body}`;
  });
  return `const ${subject}${t.anyType} = ${value};\n${branches.join(" else ")}`;
}

function all(tests: string[]): string {
  return tests.join(" && ") || "true";
}

/** The tests that a value must pass to match a pattern. */
function match(t: Translation, pattern: Syntax, value: string, isNegative = false): string[] {
  switch (pattern.type) {
    case "case_pattern":
      return pattern.parts.flatMap((part) => match(t, part, value, isSigned(pattern, part)));
    case "union_pattern": {
      const options = pattern.parts.map((part) =>
        all(match(t, part, value, isSigned(pattern, part))),
      );
      return pattern.tokens.includes("_") ? [] : [`(${options.join(" || ")})`];
    }
    case "list_pattern":
    case "tuple_pattern":
      return sequence(t, pattern.parts, value);
    case "none":
      return [`${value} == null`];
    case "true":
    case "false":
      return [`${value} === ${pattern.type}`];
    case "string":
    case "integer":
    case "float":
      return [t.helper("eq", value, (isNegative ? "-" : "") + t.expression(pattern))];
    case "dotted_name": {
      const [first, ...attributes] = pattern.parts;
      if (attributes.length === 0) {
        return [`(${name(t, first)} = ${value}, true)`];
      }
      if (t.program.classOf(first)) {
        return [
          t.helper("eq", value, [name(t, first), ...attributes.map(({ text }) => text)].join(".")),
        ];
      }
    }
  }
  return [t.refuse(pattern, "This kind of pattern", "capture the value, and test it in a guard")];
}

function isSigned(parent: Syntax, part: Syntax): boolean {
  return /-\s*$/.test(parent.text.slice(0, part.start - parent.start));
}

function sequence(t: Translation, patterns: Syntax[], value: string): string[] {
  const items = patterns.flatMap((part, index) => match(t, part, `${value}[${index}]`));
  return [t.helper("isSequenceOf", value, String(patterns.length)), ...items];
}
