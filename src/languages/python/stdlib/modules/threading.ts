import { PlainLock } from "./lock";

/** A lock that one thread holds at a time. */
export function Lock(): PlainLock {
  return new PlainLock();
}

/** A lock that the thread which holds it may take again. */
export const RLock = Lock;
