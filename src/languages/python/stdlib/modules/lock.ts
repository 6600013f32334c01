import { PYTHON_NAME } from "../language/protocol";

/** A lock. A worker has one thread here, so nothing ever waits for it. */
export class PlainLock {
  static readonly [PYTHON_NAME] = "_thread.lock";

  /** Takes the lock. */
  acquire(): boolean {
    return true;
  }

  /** Gives the lock up. */
  release(): void {}

  __exit__(): void {}
}
