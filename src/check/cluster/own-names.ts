import type { Variable } from "../../model/cluster";
import type { Position } from "../../model/problem";

const COMMENT_LINE = /^\s*(#(?![\w$]+\s*[=;:])|\/\/|\/?\*)/;

/**
 * A variable as the learner wrote it. What ran may be a translation, in which `next` has become
 * `next2` and a field has no line, so both are looked up in the source. `near` is its step's place.
 */
export function inOwnWords(variable: Variable, source: string, near?: Position): Variable {
  const lines = source.split(/\r\n?|\n/).map((line) => (COMMENT_LINE.test(line) ? "" : line));
  const owner = variable.owner === undefined ? undefined : findOwner(variable.owner, lines);
  const from = variable.position ?? owner?.position ?? near;
  const found = find(variable.name, lines, from?.line) ?? find(variable.name, lines);
  if (!found) {
    return { ...variable, kind: "object", name: "", owner: undefined, position: from };
  }
  return { ...variable, ...found, owner: owner?.name };
}

/** A step's name, with the class or function in it spelt as in the source: not `ParDo(Number2)`. */
export function stepInOwnWords(name: string, source: string): string {
  const lines = source.split(/\r\n?|\n/);
  return name.replace(/(?<=\()\w+(?=\))/g, (word) => find(word, lines)?.name ?? word);
}

interface Found {
  name: string;
  position: Position;
}

function findOwner(name: string, lines: string[]): Found | undefined {
  const declarations = lines.map((line) =>
    /\b(class|type|enum|record|interface|def|function)\b/.test(line) ? line : "",
  );
  return find(name, declarations) ?? find(name, lines);
}

/** The first use of the name, or else of what it was made from, on this line or after it. */
function find(given: string, lines: string[], fromLine = 1): Found | undefined {
  const plain = given.replace(/_+$|\d+$/, "");
  const spellings = [given, plain, plain.replace(/^_+/, ""), plain.replace(/^[^_]+_/, "")];
  for (const name of spellings.filter(Boolean)) {
    for (let index = Math.max(0, fromLine - 1); index < lines.length; index++) {
      const words = [...lines[index].matchAll(/#?[\p{L}\p{N}_$]+/gu)];
      const word = words.find(([text]) => text === name);
      if (word) {
        return { name, position: { line: index + 1, column: word.index + 1 } };
      }
    }
  }
  return undefined;
}
