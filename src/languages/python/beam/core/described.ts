import type { Reflection } from "../../reflection";
import { requireRunner } from "./runners";
import { PTransform } from "./ptransform";
import { reflect } from "../hints/reflected";
import { requireShippableCaptures } from "../encoding/pickling";

/**
 * Tells the flavour what real Beam would learn by reflection of a pipeline, a transform, a DoFn or
 * a CombineFn. The mapper calls it, out of sight.
 */
export function described<T>(target: T, reflection: Reflection): T {
  if ("runner" in reflection) {
    requireRunner(reflection.runner);
  }
  if (target instanceof PTransform) {
    requireShippableCaptures(reflection.captures);
  }
  return reflect(target as T & object, reflection);
}
