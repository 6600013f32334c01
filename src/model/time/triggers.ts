/** One step from the arrival of a pane's first element to the time it fires. */
export type ProcessingTimeShift =
  { kind: "delay"; delay: number } | { kind: "align"; period: number; offset: number };

/** When a window emits. Plain data: the runner holds the state machines. */
export type Trigger =
  /** At the end of the window, and again for each late arrival. */
  | { kind: "default" }
  /** Only when the window expires. */
  | { kind: "never" }
  /** `early` and `late` repeat by themselves. Without `late`, the on-time pane is the last. */
  | { kind: "afterWatermark"; early?: Trigger; late?: Trigger }
  | { kind: "afterCount"; count: number }
  | { kind: "afterProcessingTime"; shifts: ProcessingTimeShift[] }
  | { kind: "repeatedly"; trigger: Trigger }
  | { kind: "afterAll"; triggers: Trigger[] }
  | { kind: "afterAny"; triggers: Trigger[] }
  | { kind: "afterEach"; triggers: Trigger[] }
  | { kind: "orFinally"; trigger: Trigger; until: Trigger };

export const DEFAULT_TRIGGER: Trigger = { kind: "default" };

const AT_ONCE: Trigger = { kind: "afterCount", count: 1 };
const AT_NEXT_INSTANT: Trigger = { kind: "afterProcessingTime", shifts: [] };

/**
 * The trigger for later groupings, which passes on each pane without making it wait again. In a
 * batch one that followed the clock still does, and so the watermark always comes before it.
 */
export function continuationOf(trigger: Trigger, isBatch = false): Trigger {
  const next = (part: Trigger): Trigger => continuationOf(part, isBatch);
  switch (trigger.kind) {
    case "default":
    case "never":
      return trigger;
    case "afterCount":
      return AT_ONCE;
    case "afterProcessingTime":
      return isBatch ? AT_NEXT_INSTANT : AT_ONCE;
    case "afterWatermark":
      return {
        kind: "afterWatermark",
        early: trigger.early && next(trigger.early),
        late: trigger.late && next(trigger.late),
      };
    case "repeatedly":
      return { kind: "repeatedly", trigger: next(trigger.trigger) };
    case "afterAll":
    case "afterAny":
      return { kind: trigger.kind, triggers: trigger.triggers.map(next) };
    case "afterEach":
      return repeatAny(trigger.triggers.map(next));
    case "orFinally":
      return repeatAny([trigger.trigger, trigger.until].map(next));
  }
}

function repeatAny(triggers: Trigger[]): Trigger {
  return { kind: "repeatedly", trigger: { kind: "afterAny", triggers } };
}

/** A trigger as it is compared: without its absent parts, and alike for a batch and a stream. */
export function outlineOfTrigger(trigger: Trigger): unknown {
  const text = JSON.stringify(trigger, (_, part) => (part === AT_NEXT_INSTANT ? AT_ONCE : part));
  return JSON.parse(text);
}

/** Whether the trigger can close a window that could still receive elements. */
export function canLoseData(trigger: Trigger, allowedLateness: number): boolean {
  if (trigger.kind === "never" || (trigger.kind === "afterWatermark" && allowedLateness === 0)) {
    return false;
  }
  return mayFinish(trigger);
}

function mayFinish(trigger: Trigger): boolean {
  switch (trigger.kind) {
    case "default":
    case "repeatedly":
      return false;
    case "afterWatermark":
      return trigger.late === undefined;
    case "afterEach":
    case "afterAll":
      return trigger.triggers.every(mayFinish);
    case "afterAny":
      return trigger.triggers.some(mayFinish);
    case "orFinally":
      return mayFinish(trigger.trigger) || mayFinish(trigger.until);
    default:
      return true;
  }
}
