import type { MetricResult, MetricUpdate } from "../model";

export class MetricStore {
  readonly #results = new Map<string, MetricResult>();

  get results(): MetricResult[] {
    return [...this.#results.values()];
  }

  update(step: string, { kind, namespace, name, value }: MetricUpdate): void {
    const id = JSON.stringify([step, kind, namespace, name]);
    const amount = Number(value);
    const known = this.#results.get(id);
    this.#results.set(id, {
      kind,
      namespace,
      name,
      step,
      count: (known?.count ?? 0) + 1,
      sum: (known?.sum ?? 0) + amount,
      min: Math.min(known?.min ?? amount, amount),
      max: Math.max(known?.max ?? amount, amount),
      latest: amount,
    });
  }
}
