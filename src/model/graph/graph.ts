import type { Dialect } from "../dialect";
import { host, type RunResult } from "../host";
import { PipelineError, type Position } from "../problem";
import { DEFAULT_WINDOWING, type Windowing } from "../time/windowing";
import type { Collection } from "./collection";
import type { Purpose, Step, Work } from "./steps";

/** One application of a transform: a named scope around steps and other transforms. */
export interface Transform {
  readonly id: number;
  readonly label: string;
  /** The labels from the root down, joined by `/`. */
  readonly name: string;
  /** What a learner is shown in place of `label` and `name`. A program never sees these. */
  readonly title: string;
  readonly fullTitle: string;
  readonly parent?: Transform;
  readonly position?: Position;
  readonly userDefined: boolean;
}

export interface TransformOptions {
  /** A composite that the learner wrote. */
  userDefined?: boolean;
  /** Number a repeated label without complaint: for labels that the learner did not choose. */
  renameQuietly?: boolean;
  /** The step as it was written, where the SDK's label says less: `Count.Globally` for `Globally`. */
  title?: string;
}

interface StepOptions {
  /** Both default to those of the first input. */
  windowing?: Windowing;
  bounded?: boolean;
  random?: boolean;
}

/** A pipeline as data. Building it executes nothing. */
export class Graph {
  readonly transforms: Transform[] = [];
  /** Each step comes after those that feed it. */
  readonly steps: Step[] = [];
  readonly collections: Collection<unknown>[] = [];
  /** Accept a trigger that can finish and lose data. */
  allowsUnsafeTriggers = false;
  readonly #names = new Set<string>();
  #scope?: Transform;

  constructor(readonly dialect: Dialect) {
    host().register(this);
  }

  /** Applies a transform: the steps that `expand` adds stand under `label`. */
  apply<Result>(label: string, expand: () => Result, options?: TransformOptions): Result {
    return this.within(this.addTransform(label, this.#scope, options), expand);
  }

  /** With `within`, for an SDK whose scopes are values that are passed around. */
  addTransform(label: string, parent?: Transform, options: TransformOptions = {}): Transform {
    const prefix = parent ? `${parent.name}/` : "";
    let unique = label;
    for (let number = 2; this.#names.has(prefix + unique); number++) {
      unique = `${label}${number}`;
    }
    if (unique !== label && !options.renameQuietly) {
      this.#reportDuplicate(prefix + label);
    }
    const title =
      options.title === undefined || options.title === label
        ? unique
        : `${options.title} ${unique.slice(label.length)}`.trimEnd();
    const transform: Transform = {
      id: this.transforms.length,
      label: unique,
      name: prefix + unique,
      title,
      fullTitle: parent ? `${parent.fullTitle}/${title}` : title,
      parent,
      position: host().callSite() ?? parent?.position,
      userDefined: options.userDefined ?? false,
    };
    this.#names.add(transform.name);
    this.transforms.push(transform);
    return transform;
  }

  within<Result>(scope: Transform | undefined, expand: () => Result): Result {
    const outer = this.#scope;
    this.#scope = scope;
    try {
      return expand();
    } catch (error) {
      if (error instanceof PipelineError && scope) {
        error.step ??= { name: scope.fullTitle };
        error.position ??= scope.position;
      }
      throw error;
    } finally {
      this.#scope = outer;
    }
  }

  addStep<T>(work: Work, inputs: Collection<unknown>[], options: StepOptions = {}): Collection<T> {
    inputs.forEach((input) => this.requireOwn(input));
    const transform =
      this.#scope ?? this.addTransform(work.kind, undefined, { renameQuietly: true });
    const output = this.addCollection<T>({
      producer: transform,
      windowing: options.windowing ?? inputs[0]?.windowing ?? DEFAULT_WINDOWING,
      bounded: options.bounded ?? inputs.every((input) => input.bounded),
    });
    const random = options.random ?? false;
    this.steps.push({ id: this.steps.length, work, transform, inputs, output, random });
    return output;
  }

  /** Marks the steps that `build` adds. */
  withPurpose<Result>(purpose: Purpose, build: () => Result): Result {
    const before = this.steps.length;
    const result = build();
    this.steps.slice(before).forEach((step) => Object.assign(step, { purpose }));
    return result;
  }

  addCollection<T>(
    like: Pick<Collection<unknown>, "producer" | "windowing" | "bounded">,
  ): Collection<T> {
    const collection = { ...like, id: this.collections.length, graph: this, coder: undefined };
    this.collections.push(collection);
    return collection;
  }

  requireOwn(collection: Collection<unknown>): void {
    if (collection.graph !== this) {
      throw new PipelineError(`"${collection.producer.fullTitle}" belongs to another pipeline.`, {
        rule: "otherPipeline",
        hint: "Build every step from the same pipeline object.",
      });
    }
  }

  run(): RunResult {
    return host().run(this);
  }

  #reportDuplicate(name: string): void {
    const message = `The label "${name}" is already in use in this pipeline.`;
    const hint = "Give this step a label of its own: runners tell steps apart by their labels.";
    if (this.dialect.duplicateLabels === "error") {
      throw new PipelineError(message, { rule: "repeatedLabel", hint, step: { name } });
    }
    if (this.dialect.duplicateLabels === "warning") {
      host().warn({ message, hint, step: { name } });
    }
  }
}
