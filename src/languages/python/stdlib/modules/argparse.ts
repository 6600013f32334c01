import { Parser } from "./argument-parser";

/** A parser of command-line arguments. */
export function ArgumentParser(): Parser {
  return new Parser();
}
