import { TriggerMachine, type Clocks } from "./trigger-machine";

/** Early firings until the end of the window, the on-time firing, and then late firings. */
export class EarlyAndLateMachine extends TriggerMachine {
  constructor(
    private readonly early: TriggerMachine,
    private readonly late?: TriggerMachine,
  ) {
    super(late ? [early, late] : [early]);
  }

  shouldFire(clocks: Clocks): boolean {
    return this.early.finished
      ? (this.late?.shouldFire(clocks) ?? false)
      : clocks.endOfWindow || this.early.shouldFire(clocks);
  }

  override onElements(count: number, clocks: Clocks): void {
    this.feedCurrentPart(count, clocks);
  }

  override onFire({ endOfWindow }: Clocks): void {
    if (endOfWindow) {
      this.early.finished = true;
      this.late?.reset();
      this.finished = !this.late;
    } else {
      this.early.reset();
    }
  }

  override absorb(others: this[], clocks: Clocks): void {
    const wasOnTime = clocks.endOfWindow && others.every((other) => other.early.finished);
    if (!wasOnTime) {
      // A window that had its on-time pane brings no early progress with it.
      const stillEarly = others.filter((other) => !other.early.finished);
      this.absorbPart(0, stillEarly, clocks);
    } else if (this.late) {
      this.absorbPart(1, others, clocks);
    }
    this.early.finished = wasOnTime;
  }
}

export class RepeatedlyMachine extends TriggerMachine {
  constructor(private readonly repeated: TriggerMachine) {
    super([repeated]);
  }

  shouldFire(clocks: Clocks): boolean {
    return this.repeated.shouldFire(clocks);
  }

  override onFire(clocks: Clocks): void {
    this.repeated.onFire(clocks);
    if (this.repeated.finished) {
      this.repeated.reset();
    }
  }
}

export class AfterAllMachine extends TriggerMachine {
  shouldFire(clocks: Clocks): boolean {
    return this.unfinishedParts().every((part) => part.shouldFire(clocks));
  }

  override absorb(others: this[], clocks: Clocks): void {
    super.absorb(others, clocks);
    this.finished = this.parts.every((part) => part.finished);
  }
}

export class AfterAnyMachine extends TriggerMachine {
  shouldFire(clocks: Clocks): boolean {
    return this.parts.some((part) => part.finished || part.shouldFire(clocks));
  }

  override absorb(others: this[], clocks: Clocks): void {
    super.absorb(others, clocks);
    this.finished = this.parts.some((part) => part.finished);
  }
}

export class AfterEachMachine extends TriggerMachine {
  shouldFire(clocks: Clocks): boolean {
    return this.unfinishedParts().at(0)?.shouldFire(clocks) ?? false;
  }

  override onElements(count: number, clocks: Clocks): void {
    this.feedCurrentPart(count, clocks);
  }

  override onFire(clocks: Clocks): void {
    const [current, ...later] = this.unfinishedParts();
    current.onFire(clocks);
    later.forEach((part) => part.reset());
    this.finished = current.finished && later.length === 0;
  }

  override absorb(others: this[], clocks: Clocks): void {
    // Parts after the first that is still unfinished start afresh.
    this.finished = this.parts.every((part, index) => {
      this.absorbPart(index, others, clocks);
      return part.finished;
    });
  }
}

export class OrFinallyMachine extends AfterAnyMachine {
  constructor(
    private readonly main: TriggerMachine,
    private readonly until: TriggerMachine,
  ) {
    super([main, until]);
  }

  override onFire(clocks: Clocks): void {
    const firing = this.until.shouldFire(clocks) ? this.until : this.main;
    firing.onFire(clocks);
    this.finished = firing.finished;
  }
}
