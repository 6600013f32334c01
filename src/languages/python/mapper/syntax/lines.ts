import type { Syntax, SyntaxTree } from "./index";

const BRACKET_DEPTH: Record<string, number> = { "(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1 };

/** The statements that run on into the next line, with no bracket or backslash to allow it. */
export function brokenStatements({ source, module, comments }: SyntaxTree): Syntax[] {
  const skipped = [...module.search(["string"], ["interpolation"]), ...comments];
  const skipTo = new Map(skipped.map(({ start, end }) => [start, end]));

  const isBroken = (statement: Syntax): boolean => {
    const end = statement.parts.find((part) => part.is("block"))?.start ?? statement.end;
    let [depth, hasEnded] = [0, false];
    for (let at = statement.start; at < end; at = skipTo.get(at) ?? at + 1) {
      if (hasEnded && /[^\s#]/.test(source[at])) {
        return true;
      }
      depth += BRACKET_DEPTH[source[at]] ?? 0;
      hasEnded ||= source[at] === "\n" && depth === 0 && source[at - 1] !== "\\";
    }
    return false;
  };
  return module
    .search(["module", "block", "decorated_definition", "if_statement"])
    .flatMap(({ type, parts }) => (type === "if_statement" ? parts.slice(2) : parts))
    .filter((statement) => !statement.is("decorated_definition") && isBroken(statement));
}
