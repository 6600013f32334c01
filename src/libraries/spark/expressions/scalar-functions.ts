import { ARITHMETIC } from "./arithmetic";
import { ARRAYS } from "./arrays";
import type { ScalarFunction } from "./bound";
import { LOGIC } from "./logic";
import { MATH } from "./math";
import { TEXT } from "./text";

/** Every operator and function that works on one row at a time, by lower-case name. */
export const SCALAR_FUNCTIONS = new Map<string, ScalarFunction>(
  Object.entries({ ...ARITHMETIC, ...ARRAYS, ...LOGIC, ...MATH, ...TEXT }),
);
