/** What a trigger may know about its window. */
export interface Clocks {
  /** Whether the watermark has passed the end of the window. */
  endOfWindow: boolean;
  processingTime: number;
  /** Whether the window may yet merge with others. */
  merging: boolean;
}

/** The progress of a trigger in one window. The rules are those of Beam's own runners. */
export abstract class TriggerMachine {
  finished = false;

  constructor(protected readonly parts: TriggerMachine[] = []) {}

  /** The processing time after which it should be asked again, or Infinity. */
  get wakeTime(): number {
    return Math.min(...this.unfinishedParts().map((part) => part.wakeTime));
  }

  abstract shouldFire(clocks: Clocks): boolean;

  /** By default a trigger fires once. */
  onFire(_clocks: Clocks): void {
    this.finished = true;
  }

  onElements(count: number, clocks: Clocks): void {
    this.unfinishedParts().forEach((part) => part.onElements(count, clocks));
  }

  /** Makes this fresh machine the union of those of the windows that merged. */
  absorb(others: this[], clocks: Clocks): void {
    this.parts.forEach((_, index) => this.absorbPart(index, others, clocks));
  }

  reset(): void {
    this.finished = false;
    this.parts.forEach((part) => part.reset());
  }

  protected absorbPart(index: number, others: this[], clocks: Clocks): void {
    const theirs = others.map((other) => other.parts[index]);
    this.parts[index].absorb(theirs, clocks);
  }

  protected unfinishedParts(): TriggerMachine[] {
    return this.parts.filter((part) => !part.finished);
  }

  /** For parts that take turns. Where windows merge, a later part may yet need its count. */
  protected feedCurrentPart(count: number, clocks: Clocks): void {
    const listening = clocks.merging ? this.parts : this.unfinishedParts().slice(0, 1);
    listening.forEach((part) => part.onElements(count, clocks));
  }
}
