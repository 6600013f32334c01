import { host, type MetricKind, type MetricResult as Recorded } from "../../../../model";

/** A count that a step adds to. */
export interface Counter {
  inc(amount?: number): void;
  dec(amount?: number): void;
}

/** The count, sum, least and greatest of the values that a step reports. */
export interface Distribution {
  update(value: number): void;
}

/** The last value that a step reported. */
export interface Gauge {
  set(value: number): void;
}

/** Makes metrics. Update them in a DoFn, and read them from the result of `run()`. */
export const Metrics = {
  counter(namespace: string, name: string): Counter {
    const add = reporter("counter", namespace, name);
    return { inc: (amount = 1) => add(amount), dec: (amount = 1) => add(-amount) };
  },
  distribution: (namespace: string, name: string): Distribution => ({
    update: reporter("distribution", namespace, name),
  }),
  gauge: (namespace: string, name: string): Gauge => ({ set: reporter("gauge", namespace, name) }),
};

/** Picks metrics by their names. */
export type MetricNameFilter = (metric: Recorded) => boolean;

/** Makes filters for `MetricsFilter.builder().addNameFilter(…)`. */
export const MetricNameFilter = {
  inNamespace:
    (namespace: string): MetricNameFilter =>
    (metric) =>
      metric.namespace === namespace,
  named:
    (namespace: string, name: string): MetricNameFilter =>
    (metric) =>
      metric.namespace === namespace && metric.name === name,
};

/** Picks the metrics that any of its names and any of its steps match. */
export class MetricsFilter {
  private constructor(
    private readonly names: MetricNameFilter[],
    private readonly steps: string[],
  ) {}

  static builder(): MetricsFilter {
    return new MetricsFilter([], []);
  }

  addNameFilter(filter: MetricNameFilter): MetricsFilter {
    return new MetricsFilter([...this.names, filter], this.steps);
  }

  addStep(step: string): MetricsFilter {
    return new MetricsFilter(this.names, [...this.steps, step]);
  }

  build(): this {
    return this;
  }

  matches(metric: Recorded): boolean {
    const named = this.names.length === 0 || this.names.some((filter) => filter(metric));
    return (
      named &&
      (this.steps.length === 0 ||
        this.steps.some((step) => `/${metric.step}/`.includes(`/${step}/`)))
    );
  }
}

/** A metric's namespace and name. It prints as `namespace:name`. */
export class MetricName {
  constructor(private readonly metric: Recorded) {}

  getNamespace(): string {
    return this.metric.namespace;
  }

  getName(): string {
    return this.metric.name;
  }

  toString(): string {
    return `${this.getNamespace()}:${this.getName()}`;
  }
}

/** One metric of one step. */
export class MetricResult<T> {
  constructor(
    private readonly metric: Recorded,
    private readonly value: T,
  ) {}

  getName(): MetricName {
    return new MetricName(this.metric);
  }

  /** The value over all attempts. No bundle is retried here, so it is the committed value. */
  getAttempted(): T {
    return this.value;
  }

  /** The value over the bundles that succeeded. */
  getCommitted(): T {
    return this.value;
  }
}

/** What a distribution saw. */
export class DistributionResult {
  constructor(private readonly metric: Recorded) {}

  getCount(): number {
    return this.metric.count;
  }

  getSum(): number {
    return this.metric.sum;
  }

  getMin(): number {
    return this.metric.min;
  }

  getMax(): number {
    return this.metric.max;
  }

  getMean(): number {
    return this.metric.sum / this.metric.count;
  }
}

/** The metrics of a run. */
export class MetricResults {
  constructor(private readonly metrics: Recorded[]) {}

  allMetrics(): MetricResults {
    return this;
  }

  queryMetrics(filter: MetricsFilter): MetricResults {
    return new MetricResults(this.metrics.filter((metric) => filter.matches(metric)));
  }

  getCounters(): MetricResult<number>[] {
    return this.ofKind("counter", ({ sum }) => sum);
  }

  getDistributions(): MetricResult<DistributionResult>[] {
    return this.ofKind("distribution", (metric) => new DistributionResult(metric));
  }

  getGauges(): MetricResult<{ getValue(): number }>[] {
    return this.ofKind("gauge", ({ latest }) => ({ getValue: () => latest }));
  }

  private ofKind<T>(kind: MetricKind, valueOf: (metric: Recorded) => T): MetricResult<T>[] {
    return this.metrics
      .filter((metric) => metric.kind === kind)
      .map((metric) => new MetricResult(metric, valueOf(metric)));
  }
}

function reporter(kind: MetricKind, namespace: string, name: string): (value: number) => void {
  return (value) => host().updateMetric({ kind, namespace, name, value: Number(value) });
}
