export type MetricKind = "counter" | "distribution" | "gauge";

export interface MetricUpdate {
  kind: MetricKind;
  namespace: string;
  name: string;
  value: number;
}

/** One metric of one step. A counter's value is `sum`; a gauge's is `latest`. */
export interface MetricResult {
  kind: MetricKind;
  namespace: string;
  name: string;
  /** The step's full name. */
  step: string;
  count: number;
  sum: number;
  min: number;
  max: number;
  latest: number;
}
