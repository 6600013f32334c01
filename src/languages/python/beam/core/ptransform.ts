import * as model from "../../../../model";
import { PYTHON_NAME, type Any, type Callable } from "../../stdlib/language/protocol";
import { reflect, reflectionOf } from "../hints/reflected";

/** A step, or several. To write a composite of your own, extend this class and define `expand`. */
export abstract class PTransform<Input = Any, Output = Any> {
  /** The label to use when `apply` is given none. */
  label?: string;

  constructor(label?: string | null) {
    this.label = label ?? undefined;
  }

  /** Builds the transform's steps on its input, and returns their output. */
  abstract expand(input: Input): Output;

  /** The label of a transform that was given none. */
  default_label(): string {
    return this.constructor.name;
  }

  /** In Python, declares the type of the elements that go in. */
  with_input_types(): this {
    return this;
  }

  /** In Python, declares the type of the elements that come out. */
  with_output_types(): this {
    return this;
  }

  /** `label >> transform`, apart from any `|`. */
  __rrshift__(label: string): PTransform<Input, Output> {
    return Object.assign(Object.create(this) as this, { label });
  }
}

/** A transform of the SDK's own. */
export class BuiltIn<Input = Any, Output = Any> extends PTransform<Input, Output> {
  static readonly [PYTHON_NAME]: string = "apache_beam.PTransform";

  constructor(
    /** As it is written, such as `Count.Globally`. */
    readonly title: string,
    private readonly build: (input: Input) => Output,
    /** What its types follow from: its function and extra arguments, or its values. */
    public given: unknown[] = [],
  ) {
    super();
  }

  expand(input: Input): Output {
    return this.build(input);
  }

  /** Gives a variant of this transform the same types. */
  protected variant<Other extends BuiltIn>(other: Other): Other {
    other.given = this.given;
    return reflect(other, reflectionOf(this));
  }

  /** Beam's label leaves out the class that holds the transform. */
  override default_label(): string {
    return this.title.replace(/^\w+\./, "");
  }
}

/** Makes a composite transform of a function that takes the input first. */
export function ptransform_fn<Input = Any, Output = Any>(
  expand: (input: Input, ...args: Any[]) => Output,
): (...args: Any[]) => PTransform<Input, Output> {
  class FromFunction extends PTransform<Input, Output> {
    constructor(private readonly args: unknown[]) {
      super(args.length > 0 ? `${expand.name}(${nameInLabel(args[0])})` : expand.name);
    }

    expand(input: Input): Output {
      return expand(input, ...this.args);
    }
  }
  return (...args) => new FromFunction(args);
}

let unplacedLambdas = 0;

/** How a default label names a function or DoFn. A lambda is named by where it stands. */
export function nameInLabel(fn: unknown): string {
  if (typeof fn !== "function") {
    return typeof fn === "object" && fn !== null ? fn.constructor.name : String(fn);
  }
  if ((fn as Callable).name) {
    return fn.name;
  }
  const place = model.host().callSite();
  return `<lambda ${place ? `at ${place.line}:${place.column}` : ++unplacedLambdas}>`;
}
