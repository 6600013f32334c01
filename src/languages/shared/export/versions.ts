/** The releases that exported projects are pinned to, and that `npm run conformance` runs. */
export const BEAM_VERSIONS = {
  java: "2.77.0",
  python: "2.78.0",
  go: "2.78.0",
  typescript: "2.49.0",
} as const;
