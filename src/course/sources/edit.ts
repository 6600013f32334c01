import { excerpt } from "../problems";

const CHANGED_LINE = /^[-+]( |$)/;

/**
 * Gives a known answer's code. That is `written` itself, unless all its lines start with `-` or `+`.
 * Then each run of `-` lines is looked for in the solution, and the `+` lines after it take its place.
 */
export function applyEdit(
  solution: string,
  written: string,
  complain: (message: string, hint: string) => void,
): string | undefined {
  const lines = written.trimEnd().split("\n");
  if (!lines.every((line) => CHANGED_LINE.test(line))) return written;

  let code = solution;
  for (const hunk of lines.join("\n").split(/(?<=^\+.*)\n(?=-)/m)) {
    const [removed, added] = ["-", "+"].map((mark) =>
      hunk.split("\n").flatMap((line) => (line.startsWith(mark) ? line.slice(2) : [])),
    );
    const wanted = removed.join(" ").trim();
    const found = wanted === "" ? null : loosely(wanted).exec(code);
    if (!found) {
      complain(
        `The solution has no "${excerpt(wanted)}" to change`,
        "start with a line of - and some of the solution's code",
      );
      return undefined;
    }
    const before = code.slice(0, found.index);
    const indent = /^[ \t]*/.exec(before.slice(before.lastIndexOf("\n") + 1))![0];
    code = before + added.join(`\n${indent}`) + code.slice(found.index + found[0].length);
  }
  return code;
}

/** Any white space stands for any other. */
function loosely(text: string): RegExp {
  return new RegExp(text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/\s+/g, "\\s+"));
}
