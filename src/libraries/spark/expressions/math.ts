import { magnitude, parseScaled, rescale, scaledToNumber, tenTo, withinRange } from "../data/exact";
import { BIGINT, decimal, DOUBLE, isExact, isIntegral, wholeDigits } from "../data/types";
import { TypeMismatch } from "../errors";
import { asNumber, castTo, unlessNull, type Bound, type ScalarFunction } from "./bound";

/** No double has a digit further than this from its point. */
const MAX_PLACES = 400;

export const MATH: Record<string, ScalarFunction> = {
  negative: {
    ...keepingType(
      (value) => -value,
      (units) => -units,
    ),
    print: ([x]) => `(- ${x})`,
  },
  positive: { ...keepingType(Number, BigInt), print: ([x]) => `(+ ${x})` },
  abs: keepingType(Math.abs, magnitude),
  round: { arity: [1, 2], bind: round, print: ([x, places = "0"]) => `round(${x}, ${places})` },
  floor: toWhole("FLOOR", Math.floor, -1n),
  ceil: toWhole("CEIL", Math.ceil, 1n),
  sqrt: { ...onDoubles(1, Math.sqrt), print: ([x]) => `SQRT(${x})` },
  pow: onDoubles(2, Math.pow),
  power: { ...onDoubles(2, Math.pow), print: (args) => `POWER(${args.join(", ")})` },
};

function keepingType(
  onDouble: (value: number) => number,
  onExact: (units: bigint) => bigint,
): ScalarFunction {
  return {
    arity: [1, 1],
    bind([arg]) {
      const operand = asNumber(arg);
      const { type } = operand;
      return isExact(type)
        ? unlessNull([operand], type, (units: bigint) => withinRange(onExact(units), type))
        : unlessNull([operand], type, onDouble);
    },
  };
}

function onDoubles(count: number, compute: (...values: number[]) => number): ScalarFunction {
  return {
    arity: [count, count],
    bind: (args) =>
      unlessNull(
        args.map((arg) => castTo(asNumber(arg), DOUBLE)),
        DOUBLE,
        compute,
      ),
  };
}

function toWhole(name: string, onDouble: (x: number) => number, direction: bigint): ScalarFunction {
  return {
    arity: [1, 1],
    print: ([x]) => `${name}(${x})`,
    bind([arg]) {
      const operand = asNumber(arg);
      const { type } = operand;
      if (type.kind !== "decimal") {
        return castTo(isExact(type) ? operand : unlessNull([operand], DOUBLE, onDouble), BIGINT);
      }
      const one = tenTo(type.scale);
      const result = type.scale === 0 ? type : decimal(wholeDigits(type) + 1, 0);
      return unlessNull([operand], result, (units: bigint) => {
        return units / one + ((units % one) * direction > 0n ? direction : 0n);
      });
    },
  };
}

function round([arg, placesArg]: Bound[]): Bound {
  const operand = asNumber(arg);
  const { type } = operand;
  const places = placesArg ? literalPlaces(placesArg) : 0;
  if (!isExact(type)) {
    return unlessNull([operand], type, (value: number) => {
      // Spark rounds the digits that the double prints as, so 1.005 goes up.
      const scaled = parseScaled(String(value));
      return scaled ? scaledToNumber(rescale(scaled.units, scaled.scale, places), places) : value;
    });
  }
  const scale = Math.max(0, Math.min(places, type.scale));
  const whole = Math.max(wholeDigits(type), -places) + 1;
  const result = type.kind === "decimal" ? decimal(whole + scale, scale) : type;
  return unlessNull([operand], result, (units: bigint) =>
    withinRange(rescale(rescale(units, type.scale, places), places, scale), result),
  );
}

function literalPlaces({ type, constant }: Bound): number {
  if (!isIntegral(type) || typeof constant !== "bigint") {
    throw new TypeMismatch("NON_FOLDABLE_INPUT", "the places must be written as a whole number");
  }
  return Math.max(-MAX_PLACES, Math.min(Number(constant), MAX_PLACES));
}
