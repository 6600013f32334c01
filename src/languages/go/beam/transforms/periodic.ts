import * as model from "../../../../model";
import { single } from "../core/elements";
import { apply, wrap, type PCollection, type Scope } from "../core/pipeline";
import { parseType } from "../../stdlib/language/go-type";
import { Millisecond, type Duration, type Time } from "../../stdlib/packages/time";

/** An empty element at each interval from `start` up to `end`, all at once: a run never waits. */
export function Impulse(
  s: Scope,
  start: Time,
  end: Time,
  interval: Duration,
  applyWindow: boolean,
): PCollection<number[]> {
  return apply(s, "periodic.Impulse", (graph) => {
    const span = Math.max(0, end.Sub(start));
    const step = (interval > 0 && interval < span ? interval : span) / Millisecond;
    const ticks = model.generateSequence(graph, 0, Math.floor(span / Millisecond / step) || 0);
    const timed = model.withTimestamps(ticks, (tick) => start.UnixMilli() + tick * step);
    const impulses = model.map(timed, (): number[] => []);
    const windowed = applyWindow
      ? model.windowInto(impulses, { windowFn: model.fixedWindows(step) })
      : impulses;
    return wrap(windowed, single(parseType("[]byte")));
  });
}
