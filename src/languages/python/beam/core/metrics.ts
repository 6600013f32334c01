import * as model from "../../../../model";
import { dict, type Dict } from "../../stdlib/language/dict";
import { int } from "../../stdlib/language/numbers";
import { PYTHON_NAME, qualifiedName, type Any } from "../../stdlib/language/protocol";
import { repr } from "../../stdlib/language/repr";

/** A string, or a class that stands for its name. */
type Namespace = string | object;

function namespaceText(namespace: Namespace): string {
  return typeof namespace === "string" ? namespace : qualifiedName(namespace);
}

function updater(kind: model.MetricKind, space: Namespace, name: string): (value: number) => void {
  const namespace = namespaceText(space);
  return (value) => model.host().updateMetric({ kind, namespace, name, value: int(value) });
}

/** Measures a pipeline from inside its functions. Read the figures with `result.metrics()`. */
export const Metrics = {
  /** A total that goes up and down. */
  counter(namespace: Namespace, name: string): { inc(n?: number): void; dec(n?: number): void } {
    const update = updater("counter", namespace, name);
    return { inc: (n = 1) => update(n), dec: (n = 1) => update(-n) };
  },
  /** The sum, count, minimum and maximum of some ints. */
  distribution: (namespace: Namespace, name: string): { update(value: number): void } => ({
    update: updater("distribution", namespace, name),
  }),
  /** The last of some ints. */
  gauge: (namespace: Namespace, name: string): { set(value: number): void } => ({
    set: updater("gauge", namespace, name),
  }),
};

class Selection {
  static readonly [PYTHON_NAME]: string = "apache_beam.metrics.MetricsFilter";

  private readonly wanted = { name: new Set(), namespace: new Set(), step: new Set<string>() };

  /** Selects metrics with this name. */
  with_name(name: string): this {
    return this.with_names([name]);
  }

  /** Selects metrics with any of these names. */
  with_names(names: Iterable<string>): this {
    [...names].forEach((name) => this.wanted.name.add(name));
    return this;
  }

  /** Selects metrics in this namespace. */
  with_namespace(namespace: Namespace): this {
    this.wanted.namespace.add(namespaceText(namespace));
    return this;
  }

  /** Selects the metrics of the step with this label. */
  with_step(step: string): this {
    this.wanted.step.add(step);
    return this;
  }

  matches({ name, namespace, step }: model.MetricResult): boolean {
    const { wanted } = this;
    const inStep = (label: string): boolean => `/${step}/`.includes(`/${label}/`);
    return (
      (wanted.name.size === 0 || wanted.name.has(name)) &&
      (wanted.namespace.size === 0 || wanted.namespace.has(namespace)) &&
      (wanted.step.size === 0 || [...wanted.step].some(inStep))
    );
  }
}

/** Selects metrics for `query`. */
export function MetricsFilter(): Selection {
  return new Selection();
}

/** The metrics of a finished run. */
export class MetricResults {
  constructor(private readonly metrics: model.MetricResult[]) {}

  /** A dict of `counters`, `distributions` and `gauges`, each a list of results. */
  query(filter: Selection | null = null): Dict {
    const selected = this.metrics.filter((metric) => filter?.matches(metric) ?? true);
    const ofKind = (kind: model.MetricKind): unknown[] =>
      selected.filter((metric) => metric.kind === kind).map(toResult);
    return dict({
      counters: ofKind("counter"),
      distributions: ofKind("distribution"),
      gauges: ofKind("gauge"),
    });
  }
}

/** An object that prints as the SDK's class of that name does. */
function shown<T extends object>(fields: T, text: string): T {
  return Object.assign(Object.create({ __repr__: () => text }) as object, fields);
}

function toResult(figures: model.MetricResult): Any {
  const { namespace, name, step } = figures;
  const metric = shown({ namespace, name }, `MetricName(namespace=${namespace}, name=${name})`);
  const key = shown({ step, metric }, `MetricKey(step=${step}, metric=${repr(metric)}, labels={})`);
  const value = valueOf(figures);
  return shown(
    { key, result: value, committed: value, attempted: value },
    `MetricResult(key=${repr(key)}, committed=${repr(value)}, attempted=${repr(value)})`,
  );
}

function valueOf({ kind, sum, count, min, max, latest }: model.MetricResult): unknown {
  if (kind !== "distribution") {
    return kind === "counter" ? sum : { value: latest };
  }
  const mean = model.float(sum / count);
  const figures = `sum=${sum}, count=${count}, min=${min}, max=${max}, mean=${repr(mean)}`;
  return shown({ sum, count, min, max, mean }, `DistributionResult(${figures})`);
}
