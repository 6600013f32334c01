package org.apache.beam.sdk.transforms;

class DoFn {
  /** Marks the public method that Beam calls for each element. */
  @interface ProcessElement {}
  /** Marks a method that runs once on each copy of the DoFn, before any element. */
  @interface Setup {}
  /** Marks a method that runs before each bundle. */
  @interface StartBundle {}
  /** Marks a method that runs after each bundle. */
  @interface FinishBundle {}
  /** Marks a method that runs when a copy of the DoFn is thrown away, if its worker still lives. */
  @interface Teardown {}
  /** Marks the parameter that takes the element. */
  @interface Element {}
  /** Marks the parameter that takes the element's event time. */
  @interface Timestamp {}
  /** Marks the parameter that takes the key whose timer has fired. */
  @interface Key {}
  /** Marks the parameter that takes the side input of this name. */
  @interface SideInput { String value(); }
  /** Names a piece of state, on its field and on each parameter that uses it. */
  @interface StateId { String value(); }
  /** Names a timer, on its field and on each parameter that sets it. */
  @interface TimerId { String value(); }
  /** Marks the method that runs when the timer of this name fires. */
  @interface OnTimer { String value(); }
  /** Marks a method that runs for each key just before its window's state is dropped. */
  @interface OnWindowExpiration {}
}
