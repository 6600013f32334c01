import * as model from "../../../../model";
import { shortName } from "../core/functions";
import { PCollection, type PCollectionView } from "../core/p-collection";
import { BuiltIn } from "../core/p-transform";
import { pipelineOf } from "../core/pipeline";
import { PCollectionTuple, type TupleTag, type TupleTagList } from "../core/tuples";
import { DoFn, ProcessContext } from "./do-fn";
import { StateSpec } from "./state";
import { TimerSpec } from "./timers";

type ProcessElement<Input, Output> = DoFn<Input, Output>["processElement"];
type Views = (PCollectionView<unknown> | Iterable<PCollectionView<unknown>>)[];

interface Tags {
  main: TupleTag<unknown>;
  others: TupleTagList;
}

/** Runs a DoFn on each element. Its result is a collection or, with output tags, a tuple of them. */
export class ParDo<Input, Output, Result = PCollection<Output>> extends BuiltIn<
  PCollection<Input>,
  Result
> {
  private constructor(
    private readonly fn: DoFn<Input, Output>,
    private readonly views: Map<string, PCollectionView<unknown>> = new Map(),
    private readonly tags?: Tags,
  ) {
    super(`${tags ? "ParMultiDo" : "ParDo"}(${shortName(fn)})`);
  }

  /** Takes a DoFn, or just its `processElement` as a function. */
  static of<Input, Output>(
    fn: DoFn<Input, Output> | ProcessElement<Input, Output>,
  ): ParDo<Input, Output> {
    return new ParDo(typeof fn === "function" ? doFnOf(fn) : requireDoFn(fn));
  }

  /** Lets the DoFn read these views with `c.sideInput(view)`. */
  withSideInputs(...views: Views): ParDo<Input, Output, Result> {
    return views
      .flatMap((view) => (Symbol.iterator in view ? [...view] : view))
      .reduce<ParDo<Input, Output, Result>>(
        (parDo, view) => parDo.withSideInput(`#${parDo.views.size}`, view),
        this,
      );
  }

  /** Lets the DoFn read a view with `c.sideInput(name)`. */
  withSideInput(name: string, view: PCollectionView<unknown>): ParDo<Input, Output, Result> {
    return new ParDo(this.fn, new Map(this.views).set(name, view), this.tags);
  }

  /** Gives the step several outputs, to which the DoFn emits with `c.get(tag).output(value)`. */
  withOutputTags(
    main: TupleTag<Output>,
    others: TupleTagList,
  ): ParDo<Input, Output, PCollectionTuple> {
    return new ParDo(this.fn, this.views, { main, others });
  }

  expand({ collection }: PCollection<Input>): Result {
    const { fn, views, tags } = this;
    const options = pipelineOf(collection).getOptions();
    const context = new ProcessContext<Input, Output>({
      options,
      mainTag: tags?.main.id,
      namedViews: views,
    });
    const otherIds = tags?.others.tags.map(({ id }) => id) ?? [];
    const outputs = model.parDoWithOutputs(collection, adapt(model.shipped(fn), context), {
      tags: otherIds,
      sideInputs: Array.from(views.values(), ({ sideInput }) => sideInput),
      stateful: Object.values(fn).some(
        (field) => field instanceof StateSpec || field instanceof TimerSpec,
      ),
      allowedSkew: Number(fn.getAllowedTimestampSkew().millis),
    });
    const main = new PCollection(outputs.main);
    if (!tags) {
      return main as Result;
    }
    const tuple = PCollectionTuple.of(tags.main.id, main);
    return otherIds.reduce(
      (all, id) => all.and(id, new PCollection(outputs.tagged(id))),
      tuple,
    ) as Result;
  }
}

function doFnOf<Input, Output>(processElement: ProcessElement<Input, Output>): DoFn<Input, Output> {
  return new (class extends DoFn<Input, Output> {
    processElement = processElement;
  })();
}

function requireDoFn<Input, Output>(fn: DoFn<Input, Output>): DoFn<Input, Output> {
  if (!(fn instanceof DoFn) || typeof fn.processElement !== "function") {
    throw new model.PipelineError(
      "ParDo.of() needs a DoFn with a method that processes an element.",
      {
        hint: "Extend DoFn, and give it processElement(element, c). In Java, mark the method with @ProcessElement.",
      },
    );
  }
  return fn;
}

function adapt<Input, Output>(
  fn: DoFn<Input, Output>,
  c: ProcessContext<Input, Output>,
): model.DoFn<Input, Output> {
  const timers = Object.values(fn).filter((field) => field instanceof TimerSpec);
  const at = (step: model.ProcessContext<Output>, timer?: model.FiredTimer): typeof c =>
    Object.assign(c, { step, firedTimer: timer });
  return {
    setup: () => fn.setup?.(),
    startBundle: () => fn.startBundle?.(c),
    process(element, step) {
      c.step = step;
      c.current = element;
      return fn.processElement(element, c);
    },
    finishBundle: (step) => fn.finishBundle?.(at(step)),
    teardown: () => fn.teardown?.(),
    onTimer: (timer, step) =>
      timers
        .find(({ id }) => id === timer.name)
        ?.onTimer(at(step, timer) as ProcessContext<never, unknown>),
    onWindowExpiration: fn.onWindowExpiration && ((step) => fn.onWindowExpiration?.(at(step))),
  };
}
