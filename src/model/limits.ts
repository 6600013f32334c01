const MEGABYTE = 1024 * 1024;

/** Past any of these comes a quick message, and nothing printed or saved is lost. */
export const LIMITS = {
  /** A program, a lesson file or an unpacked share link. */
  sourceBytes: MEGABYTE,
  dataFileBytes: 50 * MEGABYTE,
  /** Depth of templates and of mapped source. */
  nesting: 200,
  /** The default; a learner can raise it. */
  runMilliseconds: 30_000,
  consoleLines: 100_000,
  consoleLineCharacters: 10_000,
  consoleBytes: 20 * MEGABYTE,
} as const;
