import * as model from "../../../../model";
import { ERASED_TAG_TYPE } from "../../reflection";
import { coded, encodingOf, orElse } from "../coders/collections";
import type { Inferred } from "../coders/encoding";
import { outputEncoding } from "../coders/functions";
import { requireKeysForState } from "../coders/keys";
import { reject, requireArgument } from "../core/rejection";
import { factsOf, typeNotedOn } from "../reflection/noted";
import { Parcel } from "../serialization/parcel";
import { shortName } from "../core/functions";
import { PCollection, type PCollectionView } from "../core/p-collection";
import { BuiltIn } from "../core/p-transform";
import { pipelineOf } from "../core/pipeline";
import { PCollectionTuple, type TupleTag, type TupleTagList } from "../core/tuples";
import { DoFn, ProcessContext } from "./do-fn";
import { adapt, specsOf, type Processing } from "./do-fn-adapter";
import { checkApplication } from "./do-fn-checks";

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
    private readonly fn: Processing<Input, Output>,
    private readonly views: Map<string, PCollectionView<unknown>> = new Map(),
    private readonly tags?: Tags,
  ) {
    super(`${tags ? "ParMultiDo" : "ParDo"}(${shortName(fn)})`);
  }

  /** Takes a DoFn, or just its `processElement` as a function. */
  static of<Input, Output>(fn: Processing<Input, Output>): ParDo<Input, Output> {
    const fault = fn && factsOf(fn)?.doFn?.fault;
    if (fault) {
      reject("IllegalArgumentException", fault);
    }
    return new ParDo(typeof fn === "function" ? fn : requireDoFn(fn));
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
    const ids = [main, ...others.tags].map(({ id }) => id);
    requireArgument(
      new Set(ids).size === ids.length,
      "TupleTag already present: two outputs of this step have the same tag.",
      "Name each tag once. The main tag does not belong in the TupleTagList.",
    );
    return new ParDo(this.fn, this.views, { main, others });
  }

  expand({ collection }: PCollection<Input>): Result {
    const { fn, views, tags } = this;
    const facts = factsOf(fn)?.doFn;
    const stateful = specsOf(fn).length > 0;
    if (stateful) {
      requireKeysForState(encodingOf(collection));
    }
    if (facts) {
      checkApplication(fn, facts, collection, views);
    }
    const allowedSkew = typeof fn === "function" ? 0 : Number(fn.getAllowedTimestampSkew().millis);
    const context = new ProcessContext<Input, Output>({
      options: pipelineOf(collection).getOptions(),
      mainTag: tags?.main.id,
      namedViews: views,
      windowing: collection.windowing,
      allowedSkew,
    });
    const parcel = new Parcel(fn).post(collection.graph);
    const others = tags?.others.tags ?? [];
    const outputs = model.parDoWithOutputs(collection, adapt(parcel, context), {
      tags: others.map(({ id }) => id),
      sideInputs: Array.from(views.values(), ({ sideInput }) => sideInput),
      stateful,
      allowedSkew,
      isUserFn: true,
    });
    const declared = outputEncoding(fn, collection);
    if (!tags) {
      return new PCollection(coded(outputs.main, declared)) as Result;
    }
    new Parcel(tags.main).post(collection.graph);
    coded(outputs.main, tagEncoding(tags.main, fn, collection));
    orElse(outputs.main, declared);
    return others.reduce(
      (all, tag) => {
        const output = coded(outputs.tagged(tag.id), tagEncoding(tag, fn, collection));
        return all.and(tag, new PCollection(output));
      },
      PCollectionTuple.of(tags.main.id, new PCollection(outputs.main)),
    ) as Result;
  }
}

function tagEncoding(
  tag: TupleTag<unknown>,
  fn: object,
  input: model.Collection<unknown>,
): () => Inferred {
  const type = typeNotedOn(tag);
  if (type.kind === "variable" && type.name === ERASED_TAG_TYPE) {
    return () => ({
      reason: "Java erases the type of a TupleTag that was made without braces",
      cure: "Write new TupleTag<String>() {}, with your own type and the braces, or call .setCoder(…) on this output.",
    });
  }
  return outputEncoding(fn, input, type);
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
