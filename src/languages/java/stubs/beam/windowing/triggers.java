package org.apache.beam.sdk.transforms.windowing;

/** A rule for when a window emits a pane. */
class Trigger implements Serializable {
  /** Fires a last time, and then no more, when the other trigger fires. */
  Trigger orFinally(Trigger until);

  /** A trigger that fires only once. */
  @Named("Trigger") class OnceTrigger extends Trigger {}
}

/** Fires by the progress of event time. */
class AfterWatermark extends @Ours Trigger.OnceTrigger {
  /** Fires when the watermark passes the end of the window. */
  static AfterWatermark pastEndOfWindow();
  /** Also fires whenever this trigger does, before the watermark passes the end. */
  @Ours AfterWatermark withEarlyFirings(Trigger trigger);
  /** Also fires whenever this trigger does, after the watermark passes the end. */
  @Ours AfterWatermark withLateFirings(Trigger trigger);
}

/** Fires by the clock. */
class AfterProcessingTime extends Trigger.OnceTrigger {
  /** Measures from when the first element of the pane arrives. */
  static AfterProcessingTime pastFirstElementInPane();
  /** Waits this much longer. */
  AfterProcessingTime plusDelayOf(Duration delay);
  /** Waits until the next multiple of the period. */
  AfterProcessingTime alignedTo(Duration period);
  /** Waits until the next multiple of the period. */
  AfterProcessingTime alignedTo(Duration period, Instant offset);
}

/** Fires by how much a pane holds. */
@TypeScript("beam.Trigger") class AfterPane extends Trigger.OnceTrigger {
  /** Fires once when the pane has at least so many elements. */
  static AfterPane elementCountAtLeast(int count);
}

/** Makes a trigger fire more than once. */
@TypeScript("beam.Trigger") class Repeatedly extends Trigger {
  /** Starts the trigger afresh each time that it has fired. */
  static Repeatedly forever(Trigger trigger);
}

/** Waits for several triggers. */
@TypeScript("beam.Trigger") class AfterAll extends Trigger.OnceTrigger {
  /** Fires once when all of the triggers are ready. */
  static AfterAll of(Trigger... triggers);
  /** Fires once when all of the triggers are ready. */
  static AfterAll of(List<Trigger> triggers);
}

/** Waits for one of several triggers. */
@TypeScript("beam.Trigger") class AfterFirst extends Trigger.OnceTrigger {
  /** Fires once when any of the triggers is ready. */
  static AfterFirst of(Trigger... triggers);
  /** Fires once when any of the triggers is ready. */
  static AfterFirst of(List<Trigger> triggers);
}

/** Uses triggers one after another. */
@TypeScript("beam.Trigger") class AfterEach extends Trigger {
  /** Follows each trigger until it is finished, and then the next. */
  static AfterEach inOrder(Trigger... triggers);
  /** Follows each trigger until it is finished, and then the next. */
  static AfterEach inOrder(List<Trigger> triggers);
}

/** The trigger that a window has unless it is given another. */
@TypeScript("beam.Trigger") class DefaultTrigger extends Trigger {
  /** Fires when the watermark passes the end of the window, and again for late elements. */
  static DefaultTrigger of();
}

/** The trigger that does not fire. */
@TypeScript("never") class Never {
  /** Leaves all output until the window closes. */
  static Trigger.OnceTrigger ever();
}
