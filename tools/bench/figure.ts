/** One line of the benchmark's report. */
export interface Figure {
  name: string;
  value: number;
  /** Written straight after the value: "x", " ms", " KB". */
  unit: string;
  goal?: { atMost: number } | { atLeast: number };
  /** The readings behind the value, such as both sides of a ratio. */
  detail?: string;
}

export function meetsGoal({ value, goal }: Figure): boolean {
  if (!goal) return true;
  return "atMost" in goal ? value <= goal.atMost : value >= goal.atLeast;
}

export function describeFigure(figure: Figure): string {
  const { name, value, unit, goal, detail } = figure;
  const amount = `${Number(value.toPrecision(3))}${unit}`;
  const bound = goal && ("atMost" in goal ? `≤ ${goal.atMost}` : `≥ ${goal.atLeast}`);
  const verdict = bound ? `${meetsGoal(figure) ? "ok" : "MISSED"} ${bound}${unit}` : "";
  return `${name.padEnd(58)} ${amount.padStart(9)}  ${verdict.padEnd(16)} ${detail ?? ""}`.trimEnd();
}

export function timeRatio(name: string, milliseconds: number, base: number): Figure {
  const detail = `${Math.round(milliseconds)} ms / ${Math.round(base)} ms`;
  return { name, value: milliseconds / base, unit: "x", detail };
}
