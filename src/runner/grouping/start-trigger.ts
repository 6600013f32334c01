import type { Trigger } from "../../model";
import {
  AfterAllMachine,
  AfterAnyMachine,
  AfterEachMachine,
  EarlyAndLateMachine,
  OrFinallyMachine,
  RepeatedlyMachine,
} from "./composite-triggers";
import {
  CountMachine,
  DefaultMachine,
  EndOfWindowMachine,
  NeverMachine,
  ProcessingTimeMachine,
} from "./simple-triggers";
import type { TriggerMachine } from "./trigger-machine";

/** It has no state, so all windows share it. */
const DEFAULT_MACHINE = new DefaultMachine();

/** The trigger's state machine for a new window. */
export function startTrigger(trigger: Trigger): TriggerMachine {
  switch (trigger.kind) {
    case "default":
      return DEFAULT_MACHINE;
    case "never":
      return new NeverMachine();
    case "afterWatermark": {
      const { early, late } = trigger;
      return early || late
        ? new EarlyAndLateMachine(
            startTrigger(early ?? { kind: "never" }),
            late && startTrigger(late),
          )
        : new EndOfWindowMachine();
    }
    case "afterCount":
      return new CountMachine(trigger.count);
    case "afterProcessingTime":
      return new ProcessingTimeMachine(trigger.shifts);
    case "repeatedly":
      return new RepeatedlyMachine(startTrigger(trigger.trigger));
    case "afterAll":
      return new AfterAllMachine(trigger.triggers.map(startTrigger));
    case "afterAny":
      return new AfterAnyMachine(trigger.triggers.map(startTrigger));
    case "afterEach":
      return new AfterEachMachine(trigger.triggers.map(startTrigger));
    case "orFinally":
      return new OrFinallyMachine(startTrigger(trigger.trigger), startTrigger(trigger.until));
  }
}
