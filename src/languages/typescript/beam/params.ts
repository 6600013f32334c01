import * as model from "../../../model";

/** Gives the element at hand, or nothing between elements. */
export type Provider = () => model.ProcessContext<never> | undefined;

/** Something that a DoFn gets through its context: a side input, a metric, the window. */
export class ParDoParam {
  protected provider?: Provider;

  constructor(readonly parDoParamName: string) {}

  /** @internal A copy that works inside one step. */
  boundTo(provider: Provider): this {
    return Object.assign(Object.create(this) as this, { provider });
  }

  protected requireProvider(): Provider {
    if (!this.provider) {
      throw new model.PipelineError(`This ${this.parDoParamName} is not in the step's context.`, {
        hint: "Pass it in the step's second argument: .map((x, { it }) => …, { it }).",
      });
    }
    return this.provider;
  }
}

/** A part of the context that is read: a side input, or the element's window, time or pane. */
export class ParDoLookupParam<T> extends ParDoParam {
  constructor(
    name: string,
    private readonly read: (context: model.ProcessContext<never>) => T,
  ) {
    super(name);
  }

  /** The value for the element being processed. */
  lookup(): T {
    const context = this.requireProvider()();
    if (!context) {
      throw new model.PipelineError(`There is no ${this.parDoParamName} between elements.`, {
        hint: "Call lookup() in process, not in startBundle or finishBundle.",
      });
    }
    return this.read(context);
  }
}

/** Another collection, readable as a whole from inside a step. */
export class SideInputParam<T> extends ParDoLookupParam<T> {
  constructor(readonly view: model.SideInput<T>) {
    super("side input", (context) => context.sideInput(view));
  }
}

/** A figure that a step reports, and that the pipeline's result then holds. */
export class Metric<T extends number = number> extends ParDoParam {
  constructor(
    private readonly kind: model.MetricKind,
    readonly name: string,
  ) {
    super("metric");
  }

  /** Reports one value. */
  update(value: T): void {
    this.requireProvider();
    model.host().updateMetric({ kind: this.kind, namespace: "", name: this.name, value });
  }
}

/** A metric that adds up. */
export class Counter extends Metric {
  constructor(name: string) {
    super("counter", name);
  }

  /** Adds `value`, or 1. */
  increment(value: number = 1): void {
    this.update(value);
  }
}
