import { isFloat } from "../../../../model/values/float";
import { ValueError } from "../language/errors";
import { add, div } from "../language/operators";
import { sorted } from "../language/ordering";
import type { Any } from "../language/protocol";

/** The middle value, or the mean of the middle two. */
export function median(data: Iterable<Any>): number {
  const values = sorted(data);
  if (values.length === 0) {
    throw new ValueError("no median for empty data");
  }
  const middle = values.length >> 1;
  return values.length % 2 ? values[middle] : div(add(values[middle - 1], values[middle]), 2);
}

/** The average, worked out exactly and rounded once. That of ints is an int if it is whole. */
export function mean(data: Iterable<Any>): number {
  const values = [...data];
  if (values.length === 0) {
    throw new ValueError("mean requires at least one data point");
  }
  const scale = 2 ** 200;
  const total = values.reduce((sum: bigint, value) => sum + BigInt(Math.round(value * scale)), 0n);
  const average = Number(total / BigInt(values.length)) / scale;
  return values.some(isFloat) ? div(average, 1) : average;
}
