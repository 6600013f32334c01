/** The rules of the model that every SDK has, and that each gives an error name of its own. */
export type Rule =
  /** A size, count or range that a transform does not take. */
  | "badArgument"
  | "otherPipeline"
  | "missingFile"
  | "unlikeWindows"
  | "defaultInWindows"
  | "endlessGrouping"
  | "finishingTrigger"
  | "stateInMergingWindows"
  | "sideInputWindows"
  | "undeclaredSideInput"
  | "singletonOfNone"
  | "singletonOfMany"
  | "repeatedMapKey"
  | "undeclaredTag"
  | "noSuchPartition"
  | "earlierTimestamp"
  | "timerAfterExpiry"
  | "changedElement"
  | "failedAssertion";
