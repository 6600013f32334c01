import * as model from "../../../../model";
import { describeType, GO_DIALECT, type ElementType } from "./elements";
import { fault } from "../rules/faults";
import { noteType } from "../rules/coders";

/** A graph of transforms. Nothing runs until `beamx.Run`. */
export class Pipeline {
  /** @internal */
  readonly graph = new model.Graph(GO_DIALECT);

  constructor() {
    this.graph.allowsUnsafeTriggers = true; // Go's SDK does not check them.
  }

  /** The scope that transforms are added to. */
  Root(): Scope {
    return new Scope(this.graph);
  }
}

/** A named place in a pipeline. Every transform takes one as its first argument. */
export class Scope {
  constructor(
    /** @internal */
    readonly graph?: model.Graph,
    /** @internal */
    readonly transform?: model.Transform,
  ) {}

  /** A scope inside this one. The transforms added to it form a composite. */
  Scope(name: string): Scope {
    const graph = graphOf(this);
    const options = { userDefined: true, renameQuietly: true };
    return new Scope(graph, graph.addTransform(name, this.transform, options));
  }

  /** False for the zero value, which belongs to no pipeline. */
  IsValid(): boolean {
    return this.graph !== undefined;
  }

  String(): string {
    return this.transform ? `root/${this.transform.name}` : "root";
  }
}

/** Elements that will exist when the pipeline runs. Without a type argument it fits anywhere. */
export interface PCollection<T = unknown> {
  /** Never set. As a method, it lets an untyped collection stand for a typed one, as in Go. */
  element?(element: T): void;
  /** False for the zero value, which no transform made. */
  IsValid(): boolean;
}

class Handle<T> extends model.CollectionHandle<T> implements PCollection<T> {
  constructor(
    collection: model.Collection<T>,
    readonly type: ElementType | undefined,
  ) {
    super(collection);
  }

  IsValid(): boolean {
    return true;
  }

  String(): string {
    return this.toString();
  }
}

/** The zero value of a PCollection variable, until a transform's output is assigned to it. */
export const NoPCollection: PCollection = { IsValid: () => false };

/** A collection of the model, with what is known of its elements. */
export interface Input<T = unknown> {
  collection: model.Collection<T>;
  type: ElementType | undefined;
}

export function wrap<T>(
  collection: model.Collection<unknown>,
  type: ElementType | undefined,
): PCollection<T> {
  noteType(collection, type);
  return new Handle(collection as model.Collection<T>, type);
}

export function isPCollection(value: unknown): value is PCollection {
  return value instanceof Handle;
}

export function unwrap<T>(col: PCollection<T>): Input<T> {
  if (!(col instanceof Handle)) {
    throw fault(
      "invalid main pcollection",
      "This transform was not given a PCollection as its input.",
      col === NoPCollection
        ? "The variable has no value yet. Assign it the output of a transform first."
        : "Check the order of the arguments. To start from values, use beam.Create(s, …).",
    );
  }
  return col;
}

/** Unwraps a collection that must be of this form, if its form is known yet. `words` are Beam's. */
export function unwrapAs<T>(
  col: PCollection<T>,
  form: "single" | "KV",
  words = form === "KV" ? "input type must be KV" : "ProcessElement method has too few main inputs",
): Input<T> {
  const input = unwrap(col);
  if (input.type && input.type.form !== form) {
    const wanted = form === "KV" ? "key-value pairs" : "single values";
    throw fault(
      words,
      `This transform needs ${wanted}, but its input is of ${describeType(input.type)}.`,
      form === "KV"
        ? "Give each element a key first, with a ParDo that returns a key and a value."
        : "Use the transform's PerKey form, or drop the keys with beam.DropKey.",
    );
  }
  return input;
}

/** Adds the steps of `expand` to a scope, under one label. */
export function apply<Result>(
  s: Scope,
  label: string,
  expand: (graph: model.Graph) => Result,
): Result {
  const graph = graphOf(s);
  const transform = graph.addTransform(label, s.transform, { renameQuietly: true });
  return graph.within(transform, () => expand(graph));
}

function graphOf(s: Scope): model.Graph {
  if (!(s instanceof Scope) || !s.graph) {
    throw new model.PipelineError("invalid scope: A transform's first argument must be a scope.", {
      hint: "Pass the `s` that beam.NewPipelineWithRoot() returns.",
    });
  }
  return s.graph;
}

/** A new, empty pipeline. */
export function NewPipeline(): Pipeline {
  return new Pipeline();
}

/** A new pipeline and its root scope. */
export function NewPipelineWithRoot(): [Pipeline, Scope] {
  const p = new Pipeline();
  return [p, p.Root()];
}
