import * as model from "../../../../model";
import { encoding, pairs, STRINGS } from "../coders/encoding";
import { transform, type Transform } from "../core/p-collection";
import { Pattern, type Matcher } from "../../stdlib/lang/pattern";
import { KV } from "../values/kv";

type Expression = string | Pattern;
type Group = number | string;

/** The transforms that give something other than strings. */
const CODERS = new Map([
  ["AllMatches", encoding("ListCoder", STRINGS)],
  ["FindAll", encoding("ListCoder", STRINGS)],
  ["MatchesKV", pairs(STRINGS, STRINGS)],
  ["FindKV", pairs(STRINGS, STRINGS)],
]);

/** Filters and changes strings by regular expressions, in Java's syntax. */
export const Regex = {
  /** A group of each string that matches as a whole. */
  matches: (regex: Expression, group: Group = 0): Transform<string, string> =>
    whenFound("Matches", regex, "matches", (match) => match.group(group)),
  /** All the groups of each string that matches as a whole. */
  allMatches: (regex: Expression): Transform<string, string[]> =>
    whenFound("AllMatches", regex, "matches", allGroups),
  /** Two groups, as a pair, of each string that matches as a whole. */
  matchesKV: (regex: Expression, key: Group, value: Group): Transform<string, KV<string, string>> =>
    whenFound("MatchesKV", regex, "matches", (match) =>
      KV.of(match.group(key), match.group(value)),
    ),
  /** A group of the first match in each string. */
  find: (regex: Expression, group: Group = 0): Transform<string, string> =>
    whenFound("Find", regex, "find", (match) => match.group(group)),
  /** All the groups of the first match in each string. */
  findAll: (regex: Expression): Transform<string, string[]> =>
    whenFound("FindAll", regex, "find", allGroups),
  /** Two groups, as a pair, of the first match in each string. */
  findKV: (regex: Expression, key: Group, value: Group): Transform<string, KV<string, string>> =>
    whenFound("FindKV", regex, "find", (match) => KV.of(match.group(key), match.group(value))),
  /** Each string with every match replaced. */
  replaceAll: (regex: Expression, replacement: string): Transform<string, string> =>
    eachLine("ReplaceAll", regex, (pattern, line) => [
      pattern.matcher(line).replaceAll(replacement),
    ]),
  /** Each string with its first match replaced. */
  replaceFirst: (regex: Expression, replacement: string): Transform<string, string> =>
    eachLine("ReplaceFirst", regex, (pattern, line) => [
      pattern.matcher(line).replaceFirst(replacement),
    ]),
  /** The parts of each string between the matches. */
  split: (regex: Expression, outputEmpty = false): Transform<string, string> =>
    eachLine("Split", regex, (pattern, line) =>
      pattern.split(line).filter((part) => outputEmpty || part !== ""),
    ),
};

function eachLine<Output>(
  name: string,
  regex: Expression,
  outputs: (pattern: Pattern, line: string) => Output[],
): Transform<string, Output> {
  const pattern = typeof regex === "string" ? Pattern.compile(regex) : regex;
  return transform(
    `Regex.${name}`,
    (input) => model.flatMap(input, (line) => outputs(pattern, line)),
    () => CODERS.get(name) ?? STRINGS,
  );
}

function whenFound<Output>(
  name: string,
  regex: Expression,
  search: "matches" | "find",
  output: (match: Matcher) => Output,
): Transform<string, Output> {
  return eachLine(name, regex, (pattern, line) => {
    const matcher = pattern.matcher(line);
    return matcher[search]() ? [output(matcher)] : [];
  });
}

function allGroups(match: Matcher): string[] {
  return Array.from({ length: match.groupCount() + 1 }, (_, group) => match.group(group));
}
