/** A lock. Only one thing runs at a time here, so it never has to wait. */
export class Mutex {
  static goName = "sync.Mutex";

  Lock(): void {}

  Unlock(): void {}
}
