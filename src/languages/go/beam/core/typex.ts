import { named } from "../../stdlib/language/typed";

/** When a pane fired, relative to the watermark. */
export type PaneTiming = number;
export const PaneTiming = named("typex.PaneTiming", "uint8", {
  String: (timing: PaneTiming): string => ["early", "ontime", "late"][timing] ?? "unknown",
});
export const [PaneEarly, PaneOnTime, PaneLate, PaneUnknown]: PaneTiming[] = [0, 1, 2, 3];

/** Which firing of its window an element came from. */
export class PaneInfo {
  static goName = "typex.PaneInfo";
  static types = { Timing: "typex.PaneTiming" };
  Timing: PaneTiming = PaneEarly;
  IsFirst = false;
  IsLast = false;
  Index = 0;
  /** Counts from the on-time pane; -1 for an early one. */
  NonSpeculativeIndex = 0;
}
