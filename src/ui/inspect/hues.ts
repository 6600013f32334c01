import type { CSSProperties } from "react";

/** The editor's colours, which both themes keep legible and apart. */
const HUES = ["function", "number", "keyword", "string", "type", "annotation"];

/** Sets `--hue` for the key at this index. A key that has no index gets none. */
export function hueOf(index: number): CSSProperties {
  return index < 0
    ? {}
    : ({ "--hue": `var(--syntax-${HUES[index % HUES.length]})` } as CSSProperties);
}
