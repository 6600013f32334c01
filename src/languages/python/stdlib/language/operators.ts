import { float, isFloat } from "../../../../model/values/float";
import { OverflowError, TypeError, ZeroDivisionError } from "./errors";
import { iterate } from "./items";
import { isInteger, isNumeric, narrow, widen, type Numeric } from "./numbers";
import { percentFormat } from "./percent-format";
import { special, typeName, type Any } from "./protocol";
import { isList, toTuple, Tuple } from "./tuple";
import { Unsupported } from "./unsupported";

// Python's operators, for operands whose types are not known until the program runs.

/** `left + right` */
export function add(left: Any, right: Any): Any {
  return areSmallInts(left, right) ? left + right : addAnything(left, right);
}

function addAnything(left: Any, right: Any): Any {
  if (isNumeric(left) && isNumeric(right)) {
    return typed(Number(left) + Number(right), left, right, EXACT.add);
  }
  if (typeof left === "string" && typeof right === "string") {
    return left + right;
  }
  if (isList(left) && isList(right)) {
    return [...left, ...right];
  }
  if (left instanceof Tuple && right instanceof Tuple) {
    return toTuple([...left, ...right]);
  }
  if (isSequence(left) && !special(right, "__radd__")) {
    const kind = typeName(left);
    throw new TypeError(`can only concatenate ${kind} (not "${typeName(right)}") to ${kind}`);
  }
  return overloaded("add", "+", left, right);
}

/** `left - right`, for numbers and for sets. */
export function sub(left: Any, right: Any): Any {
  if (areSmallInts(left, right)) {
    return left - right;
  }
  return isNumeric(left) && isNumeric(right)
    ? typed(Number(left) - Number(right), left, right, EXACT.sub)
    : overloaded("sub", "-", left, right);
}

/** `left * right`: a product, or a string or list repeated. */
export function mul(left: Any, right: Any): Any {
  if (areSmallInts(left, right) && Number.isSafeInteger(left * right)) {
    return left * right + 0;
  }
  if (isNumeric(left) && isNumeric(right)) {
    return typed(Number(left) * Number(right), left, right, EXACT.mul);
  }
  if (isSequence(left) || isSequence(right)) {
    return isSequence(left) ? repeat(left, right) : repeat(right, left);
  }
  return overloaded("mul", "*", left, right);
}

/** `left / right`, which is always a float. */
export function div(left: Any, right: Any): Any {
  if (!isNumeric(left) || !isNumeric(right)) {
    return overloaded("truediv", "/", left, right);
  }
  checkDivisor(left, right, "division by zero", "float division by zero");
  return float(Number(left) / Number(right));
}

/** `left // right`, which rounds down and not toward zero. */
export function floorDiv(left: Any, right: Any): Any {
  if (!isNumeric(left) || !isNumeric(right)) {
    return overloaded("floordiv", "//", left, right);
  }
  checkDivisor(left, right, "integer division or modulo by zero", "float floor division by zero");
  const [a, b] = [Number(left), Number(right)];
  const quotient = Math.round((a - remainder(a, b)) / b);
  return typed(quotient, left, right, EXACT.floorDiv);
}

/** `left % right`: a remainder with the sign of `right`, or a string formatted. */
export function mod(left: Any, right: Any): Any {
  if (areSmallInts(left, right) && left > 0 && right > 0) {
    return left % right;
  }
  if (typeof left === "string") {
    return percentFormat(left, right);
  }
  if (!isNumeric(left) || !isNumeric(right)) {
    return overloaded("mod", "%", left, right);
  }
  checkDivisor(left, right, "integer modulo by zero", "float modulo");
  return typed(remainder(Number(left), Number(right)), left, right, EXACT.mod);
}

/** `base ** exponent`, exact for ints of any size. */
export function pow(base: Any, exponent: Any, modulus?: Any): Any {
  if (!isNumeric(base) || !isNumeric(exponent)) {
    return overloaded("pow", "** or pow()", base, exponent);
  }
  if (isInteger(base) && isInteger(exponent) && Number(exponent) >= 0) {
    const power = narrow(widen(base) ** widen(exponent));
    return modulus === undefined ? power : mod(power, modulus);
  }
  const [a, b] = [Number(base), Number(exponent)];
  if (a === 0 && b < 0) {
    throw new ZeroDivisionError("0.0 cannot be raised to a negative power");
  }
  if (a < 0 && !Number.isInteger(b)) {
    throw new Unsupported("A complex number", "Take the power of a number that is not negative.");
  }
  if (Number.isFinite(a) && Number.isFinite(b) && !Number.isFinite(a ** b)) {
    throw new OverflowError(34, "Numerical result out of range");
  }
  return float(a ** b);
}

/** `-value` */
export function neg(value: Any): Any {
  return isNumeric(value) ? mul(value, -1) : unary("neg", "unary -", value);
}

/** The magnitude of a number, of the same type. */
export function abs(value: Any): Any {
  if (!isNumeric(value)) {
    return unary("abs", "abs()", value);
  }
  return isFloat(value) ? float(Math.abs(value)) : mul(value, Number(value) < 0 ? -1 : 1);
}

/** `left | right`: the union of sets or dicts, the bits of ints, or a transform applied. */
export const bitOr = bitwise("or", "|", (a, b) => a | b);
/** `left & right`: the intersection of sets, or of the bits of ints. */
export const bitAnd = bitwise("and", "&", (a, b) => a & b);
/** `left ^ right` */
export const bitXor = bitwise("xor", "^", (a, b) => a ^ b);
/** `left << right` */
export const shiftLeft = bitwise("lshift", "<<", (a, b) => a << b);
/** `left >> right`: bits shifted, or a transform given a label. */
export const shiftRight = bitwise("rshift", ">>", (a, b) => a >> b);

/** `left += right` and its kin, which change a list, set or dict in place. */
export function inPlace(operator: (left: Any, right: Any) => Any, left: Any, right: Any): Any {
  if (isList(left)) {
    const items = [...(operator === add ? iterate(right) : operator(left, right))];
    left.length = operator === add ? left.length : 0;
    items.forEach((item) => left.push(item));
    return left;
  }
  const result = operator(left, right);
  return special(left, "replaceWith")?.(result) ?? result;
}

type Exact = (left: bigint, right: bigint) => bigint;

const EXACT = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  mod: (a, b) => ((a % b) + b) % b,
  floorDiv: (a, b) => (a - (((a % b) + b) % b)) / b,
} satisfies Record<string, Exact>;

const SMALL = 2 ** 52;

/** The common case, in which JavaScript's sum or difference is exact and needs no marking. */
function areSmallInts(left: Any, right: Any): boolean {
  const areInts = Number.isInteger(left) && Number.isInteger(right);
  return areInts && left < SMALL && left > -SMALL && right < SMALL && right > -SMALL;
}

function fits(value: Numeric): boolean {
  return Number.isSafeInteger(Number(value));
}

/** Gives a result the type Python would, and works it out again if it was too large to be exact. */
function typed(result: number, left: Numeric, right: Numeric, exact: Exact): Any {
  if (isFloat(left) || isFloat(right)) {
    return float(result);
  }
  return fits(result) && fits(left) && fits(right)
    ? result + 0
    : narrow(exact(widen(left), widen(right)));
}

function remainder(left: number, right: number): number {
  const rest = left % right;
  if (rest === 0) {
    return right < 0 ? -0 : 0;
  }
  return rest < 0 === right < 0 ? rest : rest + right;
}

function checkDivisor(left: Numeric, right: Numeric, forInts: string, forFloats: string): void {
  if (Number(right) === 0) {
    throw new ZeroDivisionError(isFloat(left) || isFloat(right) ? forFloats : forInts);
  }
}

function isSequence(value: unknown): value is string | unknown[] {
  return typeof value === "string" || Array.isArray(value);
}

function repeat(sequence: string | unknown[], times: unknown): unknown {
  if (!isInteger(times)) {
    throw new TypeError(`can't multiply sequence by non-int of type '${typeName(times)}'`);
  }
  const length = Math.max(0, Number(times));
  if (typeof sequence === "string") {
    return sequence.repeat(length);
  }
  const items = Array.from({ length }, () => sequence).flat();
  return isList(sequence) ? items : toTuple(items);
}

function bitwise(name: string, symbol: string, exact: Exact): (left: Any, right: Any) => Any {
  return (left, right) => {
    if (!isInteger(left) || !isInteger(right)) {
      return overloaded(name, symbol, left, right);
    }
    const result = narrow(exact(widen(left), widen(right)));
    const logical = typeof left === "boolean" && typeof right === "boolean" && symbol.length === 1;
    return logical ? result !== 0 : result;
  };
}

function overloaded(name: string, symbol: string, left: unknown, right: unknown): Any {
  const result = special(left, `__${name}__`)?.(right) ?? special(right, `__r${name}__`)?.(left);
  if (result === undefined) {
    const operands = `'${typeName(left)}' and '${typeName(right)}'`;
    throw new TypeError(`unsupported operand type(s) for ${symbol}: ${operands}`);
  }
  return result;
}

function unary(name: string, operation: string, value: unknown): Any {
  const method = special(value, `__${name}__`);
  if (!method) {
    throw new TypeError(`bad operand type for ${operation}: '${typeName(value)}'`);
  }
  return method();
}
