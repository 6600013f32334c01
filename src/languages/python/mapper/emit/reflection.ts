import { note, quote, withoutMarks } from "../../../shared/mapper/emitter";
import { reflectOn } from "../reflection";
import type { Captured } from "../reflection/captures";
import type { Syntax } from "../syntax";
import type { Translation } from "./translation";

/** Wraps the code of a call in a note of what real Beam would learn of its result by reflection. */
export function withReflection(t: Translation, call: Syntax, code: string): string {
  const findings = t.isFragment ? undefined : reflectOn(t.program, call);
  const { captures = [], runner, ...hints } = findings ?? {};
  const entries = [
    ...Object.entries(hints)
      .filter(([, value]) => value !== undefined && value !== false)
      .map(([name, value]) => `${name}: ${JSON.stringify(value)}`),
    ...(captures.length > 0 ? [`captures: [${captures.map((one) => capture(t, one))}]`] : []),
    ...(runner ? [`runner: ${withoutMarks(t.expression(runner))}`] : []),
  ];
  if (entries.length === 0) {
    return code;
  }
  return `${note(`${t.use("beam.described")}(`)}${code}${note(`, { ${entries.join(", ")} })`)}`;
}

function capture(t: Translation, { name, unpicklableType }: Captured): string {
  const value = unpicklableType
    ? `unpicklableType: ${quote(unpicklableType)}`
    : `read: () => ${t.local(name)}`;
  return `{ name: ${quote(name)}, ${value} }`;
}
