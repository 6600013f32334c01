import * as model from "../../../../model";
import { step, type Transform } from "../core/pipeline";
import type { Any } from "../../stdlib/language/protocol";
import { pair, tuple } from "../../stdlib/language/tuple";
import { compile, type Match, type Pattern } from "../../stdlib/modules/re";

type Regexp = string | Pattern;
type Group = string | number;

function matching<Out>(
  name: string,
  regex: Regexp,
  outputs: (pattern: Pattern, text: string) => Out[],
): Transform<string, Out> {
  const pattern = compile(regex);
  return step(`Regex.${name}(${pattern.pattern})`, (input) =>
    model.flatMap(input, (text) => outputs(pattern, text)),
  );
}

function ifFound<Out>(match: Match | null, read: (match: Match) => Out): Out[] {
  return match ? [read(match)] : [];
}

const ALL = "__regex_all_groups";

/** Filters and takes apart strings with regular expressions. */
export const Regex = {
  /** As the group of `find_all`: a tuple of the match and all its groups. */
  ALL,

  /** A group of each string whose start matches. */
  matches: (regex: Regexp, group: Group = 0): Transform<string, string> =>
    matching("matches", regex, (re, text) => ifFound(re.match(text), (m) => m.group(group))),

  /** A list of the match and all its groups, for each string whose start matches. */
  all_matches: (regex: Regexp): Transform<string, string[]> =>
    matching("all_matches", regex, (re, text) =>
      ifFound(re.match(text), (m) => [m.group(), ...m.groups()]),
    ),

  /** A pair of two groups, for each string whose start matches. */
  matches_kv: (regex: Regexp, key: Group, value: Group = 0): Transform<string, [string, string]> =>
    matching("matches_kv", regex, (re, text) =>
      ifFound(re.match(text), (m) => pair(m.group(key), m.group(value))),
    ),

  /** A group of the first match anywhere in each string. */
  find: (regex: Regexp, group: Group = 0): Transform<string, string> =>
    matching("find", regex, (re, text) => ifFound(re.search(text), (m) => m.group(group))),

  /** A list of all the matches in each string. */
  find_all: (regex: Regexp, group: Group = 0, outputEmpty = true): Transform<string, Any[]> =>
    matching("find_all", regex, (re, text) => [
      [...re.finditer(text)]
        .filter((m) => outputEmpty || m.group(group === ALL ? 0 : group))
        .map((m) => (group === ALL ? tuple(m.group(), ...m.groups()) : m.group(group))),
    ]),

  /** A pair of two groups, for every match. */
  find_kv: (regex: Regexp, key: Group, value: Group = 0): Transform<string, [string, string]> =>
    matching("find_kv", regex, (re, text) =>
      Array.from(re.finditer(text), (m) => pair(m.group(key), m.group(value))),
    ),

  /** Each string with every match replaced. */
  replace_all: (regex: Regexp, replacement: string): Transform<string, string> =>
    matching("replace_all", regex, (re, text) => [re.sub(replacement, text)]),

  /** Each string with its first match replaced. */
  replace_first: (regex: Regexp, replacement: string): Transform<string, string> =>
    matching("replace_first", regex, (re, text) => [re.sub(replacement, text, 1)]),

  /** A list of the parts between the matches in each string. */
  split: (regex: Regexp, outputEmpty = false): Transform<string, string[]> =>
    matching("split", regex, (re, text) => [re.split(text).filter((part) => outputEmpty || part)]),
};
