/** Where learning platforms put a learner's name, in a folder's name or a file's. */
const PLATFORM_NAMES = [
  // Moodle: FULL NAME_4021_assignsubmission_file_
  /^(.+?)_\d+_assignsubmission_/,
  // Blackboard: Week 1_LOGIN_attempt_2026-01-31-09-15-00_sum.py
  /_([^_]+)_attempt_\d{4}-\d\d-/,
  // Canvas: NAME_LATE_4021_88310_sum.py
  /^([^_]+)_(?:late_)?\d+_\d+_/i,
  // Brightspace: 4021-88310 - FULL NAME - Jan 31, 2026 915 AM
  /^\d+-\d+ - (.+?) - /,
];

/**
 * Whose each file is, as far as paths tell: the outermost name that a platform gave, since the
 * learner chose the rest; else the file's own; or if that is shared, where their paths first differ.
 */
export function namesIn(paths: string[]): string[] {
  const all = paths.map((path) => path.split(/[/\\]/));
  const byFileName = new Map<string, string[][]>();
  for (const parts of all) {
    const sharing = byFileName.get(stemOf(parts.at(-1)!)) ?? [];
    sharing.push(parts);
    byFileName.set(stemOf(parts.at(-1)!), sharing);
  }
  const forks = new Map(Array.from(byFileName, ([name, sharing]) => [name, forkOf(sharing)]));

  return all.map((parts) => {
    const given = parts.flatMap((part) => PLATFORM_NAMES.map((form) => form.exec(part)?.[1]));
    const own = stemOf(parts.at(-1)!);
    const fork = forks.get(own)!;
    const folder = parts.slice(0, -1)[fork]?.replace(/\.zip$/i, "");
    return given.find(Boolean) ?? folder ?? own;
  });
}

/** The depth at which paths part; -1 if they do not. */
function forkOf([first, ...others]: string[][]): number {
  return first.findIndex((part, depth) => others.some((parts) => parts[depth] !== part));
}

function stemOf(fileName: string): string {
  return fileName.replace(/\.[^.]*$/, "");
}
