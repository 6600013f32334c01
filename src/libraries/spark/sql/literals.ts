import { fits, magnitude, parseScaled } from "../data/exact";
import { BIGINT, decimal, DOUBLE, INT, MAX_PRECISION, STRING } from "../data/types";
import { unsupported } from "../errors";
import type { Literal } from "../expressions/expression";

/** `\%` and `\_` keep their backslash, for LIKE. */
const ESCAPES: Record<string, string> = {
  n: "\n",
  r: "\r",
  t: "\t",
  b: "\b",
  "%": "\\%",
  _: "\\_",
};

export function stringLiteral(text: string): Literal {
  const quote = text[0];
  const value = text.slice(1, -1).replace(/\\u[\da-fA-F]{4}|\\[^]|''|""/g, (escape) => {
    if (escape[0] !== "\\") {
      return escape[0] === quote ? quote : escape;
    }
    return escape.length > 2
      ? String.fromCharCode(parseInt(escape.slice(2), 16))
      : (ESCAPES[escape[1]] ?? escape[1]);
  });
  return { kind: "literal", value, type: STRING };
}

/** `1` is INT, `1L` BIGINT, `1.5` DECIMAL, and `1.5D` or `1e3` DOUBLE. */
export function numberLiteral(text: string): Literal {
  if (/[de]/i.test(text)) {
    return { kind: "literal", value: parseFloat(text), type: DOUBLE };
  }
  const digits = text.replace(/l$/i, "");
  const { units, scale } = parseScaled(digits)!;
  const precision = Math.max(String(magnitude(units)).length, scale);
  if (precision > MAX_PRECISION) {
    throw unsupported(`numbers of over ${MAX_PRECISION} digits`, `Write ${digits}D for a DOUBLE.`);
  }
  const wholeTypes = digits.includes(".") ? [] : digits === text ? [INT, BIGINT] : [BIGINT];
  const type = wholeTypes.find((whole) => fits(units, whole)) ?? decimal(precision, scale);
  return { kind: "literal", value: units, type };
}
