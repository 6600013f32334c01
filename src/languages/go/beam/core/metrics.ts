import * as model from "../../../../model";

/** Which metric of which step. */
export interface SingleResult {
  Name(): string;
  Namespace(): string;
  Transform(): string;
}

export type StepKey = { Step: string; Name: string; Namespace: string };

/** A metric's value after a run. */
export interface Result<Value> extends SingleResult {
  Attempted: Value;
  Committed: Value;
  Key: StepKey;
  Result(): Value;
}

export interface DistributionValue {
  Count: number;
  Sum: number;
  Min: number;
  Max: number;
}

export interface GaugeValue {
  Value: number;
}

export type CounterResult = Result<number>;
export type DistributionResult = Result<DistributionValue>;
export type GaugeResult = Result<GaugeValue>;

/** The metrics that a query found. */
export class QueryResults {
  constructor(private readonly found: model.MetricResult[] = []) {}

  Counters(): CounterResult[] {
    return this.ofKind("counter", ({ sum }) => sum);
  }

  Distributions(): DistributionResult[] {
    return this.ofKind("distribution", ({ count, sum, min, max }) => ({
      Count: count,
      Sum: sum,
      Min: min,
      Max: max,
    }));
  }

  Gauges(): GaugeResult[] {
    return this.ofKind("gauge", ({ latest }) => ({ Value: latest }));
  }

  private ofKind<Value>(
    kind: model.MetricKind,
    read: (metric: model.MetricResult) => Value,
  ): Result<Value>[] {
    return this.found
      .filter((metric) => metric.kind === kind)
      .map((metric) => toResult(metric, read(metric)));
  }
}

/** All the metrics of a run. */
export class Results {
  constructor(private readonly all: model.MetricResult[] = []) {}

  AllMetrics(): QueryResults {
    return new QueryResults(this.all);
  }

  /** The metrics that pass a test. */
  Query(test: (metric: SingleResult) => boolean): QueryResults {
    return new QueryResults(this.all.filter((metric) => test(toResult(metric, undefined))));
  }
}

function toResult<Value>(
  { step, name, namespace }: model.MetricResult,
  value: Value,
): Result<Value> {
  return {
    Attempted: value,
    Committed: value,
    Key: { Step: step, Name: name, Namespace: namespace },
    Name: () => name,
    Namespace: () => namespace,
    Transform: () => step,
    Result: () => value,
  };
}
