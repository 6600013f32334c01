import { LANGUAGES } from "../../languages";

/** What a program's `beam-playground:` comment says, and the program without it. */
export interface Tagged {
  name: string;
  /** Its `pipeline_options`, as command-line arguments. */
  args?: string[];
  text: string;
  /** Where `text` would start in the file, so that the lines of its code are true. */
  line: number;
}

const TAG_START = /^[\s/*#]*beam-playground:\s*$/;
const COMMENT_MARKS = /^[\s/*#]*/;

export function readPlaygroundTag(source: string): Tagged | undefined {
  const lines = source.split("\n");
  const start = lines.findIndex((line) => TAG_START.test(line));
  if (start < 0) return undefined;
  const tag = lines.slice(start, endOfTag(lines, start));
  const name = setting(tag, "name");
  if (!name) return undefined;

  // The tag is for a catalogue, not the learner. A licence beside it stays.
  const removed = isLineComment(tag[0]) ? lines.splice(start, tag.length).length : 0;
  const args = setting(tag, "pipeline_options")?.match(/(?:"[^"]*"|'[^']*'|\S)+/g);
  return { name, args: args?.map(withoutQuotes), text: lines.join("\n"), line: removed + 1 };
}

/** The tag is YAML, so it goes on while its comment does and its lines are indented under it. */
function endOfTag(lines: string[], start: number): number {
  const inLineComments = isLineComment(lines[start]);
  const depth = (line: string): number => COMMENT_MARKS.exec(line)?.[0].length ?? 0;
  let end = start + 1;
  for (const [offset, line] of lines.slice(end).entries()) {
    if (inLineComments ? !isLineComment(line) : /^\s*\*\//.test(line)) break;
    const words = line.slice(depth(line));
    if (words === "") continue;
    if (depth(line) <= depth(lines[start]) && !/^([a-z_]+:|- )/.test(words)) break;
    end = start + offset + 2;
  }
  return end;
}

function isLineComment(line: string): boolean {
  return Object.values(LANGUAGES).some(({ lineComment }) =>
    line.trimStart().startsWith(lineComment),
  );
}

function setting(tag: string[], key: string): string | undefined {
  const line = tag
    .map((each) => each.replace(COMMENT_MARKS, ""))
    .find((each) => each.startsWith(`${key}:`));
  const value = line?.slice(key.length + 1).replace(/\s#.*|\*\/\s*$/, "");
  return value?.trim().replace(/^(["'])(.*)\1$/, "$2");
}

function withoutQuotes(word: string): string {
  return word.replace(/(["'])(.*?)\1/g, "$2");
}
