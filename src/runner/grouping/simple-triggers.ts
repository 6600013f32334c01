import type { ProcessingTimeShift } from "../../model";
import { TriggerMachine, type Clocks } from "./trigger-machine";

export class DefaultMachine extends TriggerMachine {
  override get wakeTime(): number {
    return Infinity;
  }

  shouldFire({ endOfWindow }: Clocks): boolean {
    return endOfWindow;
  }

  override onFire(): void {}

  override onElements(): void {}
}

export class NeverMachine extends TriggerMachine {
  shouldFire(): boolean {
    return false;
  }
}

export class EndOfWindowMachine extends TriggerMachine {
  shouldFire({ endOfWindow }: Clocks): boolean {
    return endOfWindow;
  }

  override absorb(others: this[], { endOfWindow }: Clocks): void {
    this.finished = endOfWindow && others.every((other) => other.finished);
  }
}

export class CountMachine extends TriggerMachine {
  #seen = 0;

  constructor(private readonly needed: number) {
    super();
  }

  shouldFire(): boolean {
    return this.#seen >= this.needed;
  }

  override onElements(count: number): void {
    this.#seen += count;
  }

  override absorb(others: this[]): void {
    this.finished = others.some((other) => other.finished);
    this.#seen = others.reduce((total, other) => total + other.#seen, 0);
  }

  override reset(): void {
    super.reset();
    this.#seen = 0;
  }
}

export class ProcessingTimeMachine extends TriggerMachine {
  #dueAfter = Infinity;

  constructor(private readonly shifts: ProcessingTimeShift[]) {
    super();
  }

  override get wakeTime(): number {
    return this.#dueAfter;
  }

  shouldFire({ processingTime }: Clocks): boolean {
    return processingTime > this.#dueAfter;
  }

  override onElements(_count: number, { processingTime }: Clocks): void {
    if (this.#dueAfter === Infinity) {
      this.#dueAfter = this.shifts.reduce(applyShift, processingTime);
    }
  }

  override absorb(others: this[]): void {
    this.finished = others.some((other) => other.finished);
    this.#dueAfter = Math.min(...others.map((other) => other.#dueAfter));
  }

  override reset(): void {
    super.reset();
    this.#dueAfter = Infinity;
  }
}

function applyShift(time: number, shift: ProcessingTimeShift): number {
  if (shift.kind === "delay") {
    return time + shift.delay;
  }
  return Math.ceil((time - shift.offset) / shift.period) * shift.period + shift.offset;
}
