import * as model from "../../../../model";
import { caught } from "../../stdlib/language/errors";
import { isinstance, type } from "../../stdlib/language/objects";
import { PYTHON_NAME, type Any } from "../../stdlib/language/protocol";
import { repr } from "../../stdlib/language/repr";
import { pair, tuple } from "../../stdlib/language/tuple";
import { PYTHON } from "../dialect";
import { emit, type ExtraArguments } from "./element";
import { collectionOf, PCollection } from "./pipeline";
import { BuiltIn, type PTransform } from "./ptransform";
import { breaksRule, sdkError } from "./rules";

/** A step's outputs, by tag. Unpacking gives the main one first, if it was named. */
export type TaggedOutputs = Record<string, PCollection> & Iterable<PCollection>;

type Fn = model.DoFn<Any, Any>;

/** Makes the model's form of a function or DoFn, anew for each step that uses it. */
export type Adapter = (input: PCollection) => {
  fn: Fn;
  extra: ExtraArguments;
  stateful?: boolean;
  isUserFn?: boolean;
};

function outputsOf(input: PCollection, adapter: Adapter): model.Outputs<Any> {
  const collection = collectionOf(input);
  const { fn, extra, stateful, isUserFn } = adapter(input);
  const sideInputs = extra.sideInputsFor(collection);
  return model.parDoWithOutputs(collection, fn, { sideInputs, stateful, isUserFn });
}

/** An element-wise step, which may have extra outputs. */
export class ParDoTransform<In, Out> extends BuiltIn<PCollection<In>, PCollection<Out>> {
  static override readonly [PYTHON_NAME]: string = "apache_beam.ParDo";

  constructor(
    label: string,
    private readonly adapter: Adapter,
    given: unknown[],
  ) {
    super(label, (input) => new PCollection(outputsOf(input, adapter).main), given);
  }

  /** Gives the step an output for each tag. End with `{ main: "name" }` to name the main one. */
  with_outputs(
    ...tags: (string | { main?: string })[]
  ): PTransform<PCollection<In>, TaggedOutputs> {
    if (tags.some(Array.isArray)) {
      const hint = "Give each tag as an argument of its own: with_outputs('a', 'b').";
      breaksRule("TypeError", "A tag must be a string, and not a list.", hint);
    }
    const main = tags.find((tag) => typeof tag === "object")?.main;
    const names = tags.filter((tag) => typeof tag === "string");
    if (main !== undefined && names.includes(main)) {
      const message = `The main output's tag '${main}' is also that of another output.`;
      breaksRule("ValueError", message, "Name it only once, as main.");
    }
    return this.variant(this.tagged(this.adapter, names, main));
  }

  /** Gives the outputs `good` and `bad`. An element that raises goes to `bad`, with its error. */
  with_exception_handling({
    main_tag = "good",
    dead_letter_tag = "bad",
    exc_class = null as Any,
  } = {}): PTransform<PCollection<In>, TaggedOutputs> {
    const guarded =
      (fn: Fn): Fn["process"] =>
      (element, context) => {
        // Outputs are held back, or an error in a later step would count as this one's.
        const held: (() => void)[] = [];
        const holding = Object.assign(Object.create(context) as typeof context, {
          emit: (value: unknown) => held.push(() => context.emit(value)),
          emitWith: (value: unknown, to: model.OutputOptions) =>
            held.push(() => context.emitWith(value, to)),
        });
        try {
          fn.process(element, holding);
        } catch (thrown) {
          const error = caught(thrown);
          if (exc_class && !isinstance(error, exc_class)) {
            throw thrown;
          }
          const details = tuple(type(error), repr(error), [`${error.name}: ${error}\n`]);
          return context.emitWith(pair(element, details), { tag: dead_letter_tag });
        }
        held.forEach((release) => release());
      };
    const adapter: Adapter = (input) => {
      const adapted = this.adapter(input);
      return { ...adapted, fn: { ...adapted.fn, process: guarded(adapted.fn) } };
    };
    return this.tagged(adapter, [dead_letter_tag], main_tag);
  }

  private tagged(
    adapter: Adapter,
    tags: string[],
    main?: string,
  ): BuiltIn<PCollection<In>, TaggedOutputs> {
    return new BuiltIn(this.default_label(), (input) =>
      byTag(outputsOf(input, adapter), tags, main),
    );
  }
}

class DoOutputsTuple {
  readonly #all: () => PCollection[];

  constructor(
    readonly __getitem__: (tag: string | null) => PCollection,
    tags: string[],
  ) {
    this.#all = () => tags.map(__getitem__);
  }

  apply(): never {
    throw new model.PipelineError("This step has several outputs, and a transform takes one.", {
      hint: "Choose it by its tag first, as in results.even or results['even'].",
    });
  }

  readonly [Symbol.iterator] = (): Iterator<PCollection> => this.#all().values();
}

function byTag(outputs: model.Outputs<unknown>, tags: string[], main?: string): TaggedOutputs {
  const get = (tag: string | null): PCollection => {
    if (tag === null || tag === main) {
      return new PCollection(outputs.main);
    }
    if (tags.length > 0 && !tags.includes(tag)) {
      throw sdkError(
        "ValueError",
        `This step has no output with the tag '${tag}'.`,
        `Add it to with_outputs, which has ${repr(tags)}.`,
      );
    }
    return new PCollection(outputs.tagged(tag));
  };
  const members = new DoOutputsTuple(get, main === undefined ? tags : [main, ...tags]);
  const isTag = (key: string | symbol): key is string =>
    typeof key === "string" && (tags.includes(key) || (!(key in members) && !key.startsWith("__")));
  return new Proxy(members, {
    get: (target, key) => (isTag(key) ? get(key) : Reflect.get(target, key)),
  }) as unknown as TaggedOutputs;
}

/** Emits all that a flat map or a DoFn returned. `None` is nothing. */
export function emitAll(results: Any, context: model.ProcessContext<Any>): void {
  if (Array.isArray(results)) {
    for (let index = 0; index < results.length; index++) {
      emit(results[index], context);
    }
  } else if (results !== null && results !== undefined) {
    for (const result of model.requireIterable(results, PYTHON)) {
      emit(result, context);
    }
  }
}
