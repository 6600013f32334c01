import * as model from "../../../../model";
import type { Context } from "../../stdlib/packages/context";

abstract class Metric {
  constructor(
    private readonly namespace = "",
    private readonly name = "",
  ) {}

  protected update(kind: model.MetricKind, value: number): void {
    model.host().updateMetric({ kind, namespace: this.namespace, name: this.name, value });
  }
}

/** A metric that adds up. */
export class Counter extends Metric {
  Inc(_ctx: Context, amount: number): void {
    this.update("counter", amount);
  }

  Dec(_ctx: Context, amount: number): void {
    this.update("counter", -amount);
  }
}

/** A metric that keeps the count, sum, least and greatest of its values. */
export class Distribution extends Metric {
  Update(_ctx: Context, value: number): void {
    this.update("distribution", value);
  }
}

/** A metric that keeps its latest value. */
export class Gauge extends Metric {
  Set(_ctx: Context, value: number): void {
    this.update("gauge", value);
  }
}

/** Declares a counter. */
export function NewCounter(namespace: string, name: string): Counter {
  return new Counter(namespace, name);
}

/** Declares a distribution. */
export function NewDistribution(namespace: string, name: string): Distribution {
  return new Distribution(namespace, name);
}

/** Declares a gauge. */
export function NewGauge(namespace: string, name: string): Gauge {
  return new Gauge(namespace, name);
}
