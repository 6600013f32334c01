const SHOWN_LINES = 8;
const SHOWN_CHARACTERS = 200;

/** ` Missing: "a". Extra: "b"`, to follow a sentence. */
export function describeDifference({
  missing,
  extra,
}: {
  missing: string[];
  extra: string[];
}): string {
  return Object.entries({ Missing: missing, Extra: extra })
    .filter(([, lines]) => lines.length > 0)
    .map(([name, lines]) => ` ${name}: ${quoteSome(lines)}`)
    .join(".");
}

function quoteSome(lines: string[]): string {
  const shown = lines.slice(0, SHOWN_LINES).map((line) => `"${line.slice(0, SHOWN_CHARACTERS)}"`);
  const more = lines.length > SHOWN_LINES ? ` and ${lines.length - SHOWN_LINES} more` : "";
  return shown.join(", ") + more;
}
