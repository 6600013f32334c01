import { PipelineError, type Graph } from "../../../../model";
import type { PCollection } from "./p-collection";
import { applyTo, type Application } from "./p-transform";
import type { Pipeline } from "./pipeline";

let tagsMade = 0;

/** Names one of a step's outputs, or one of a join's inputs, and carries its element type. */
export class TupleTag<T> {
  declare readonly tagged?: T;

  constructor(readonly id: string = `tag${++tagsMade}`) {}

  getId(): string {
    return this.id;
  }

  toString(): string {
    return `Tag<${this.id}>`;
  }
}

/** A tag, or its id. */
export type Tag<T> = TupleTag<T> | string;

export function idOf(tag: Tag<unknown>): string {
  return typeof tag === "string" ? tag : tag.id;
}

/** The tags of a ParDo's additional outputs. */
export class TupleTagList {
  private constructor(readonly tags: TupleTag<unknown>[]) {}

  static empty(): TupleTagList {
    return new TupleTagList([]);
  }

  static of(tags: TupleTag<unknown> | TupleTag<unknown>[]): TupleTagList {
    return TupleTagList.empty().and(tags);
  }

  and(tags: TupleTag<unknown> | TupleTag<unknown>[]): TupleTagList {
    return new TupleTagList(this.tags.concat(tags));
  }
}

/** Collections of different types, each under a tag. */
export class PCollectionTuple {
  constructor(readonly collections: Map<string, PCollection<unknown>>) {}

  /** A tuple of one collection. */
  static of<T>(tag: Tag<T>, collection: PCollection<T>): PCollectionTuple {
    return new PCollectionTuple(new Map()).and(tag, collection);
  }

  /** The same tuple with one more collection. */
  and<T>(tag: Tag<T>, collection: PCollection<T>): PCollectionTuple {
    return new PCollectionTuple(new Map(this.collections).set(idOf(tag), collection));
  }

  has(tag: Tag<unknown>): boolean {
    return this.collections.has(idOf(tag));
  }

  /** The collection under a tag. */
  get<T>(tag: Tag<T>): PCollection<T> {
    if (!this.has(tag)) {
      throw new PipelineError("This PCollectionTuple has no collection with that tag.", {
        hint: "Use one of the tags that were given to withOutputTags.",
        rule: "undeclaredTag",
      });
    }
    return this.collections.get(idOf(tag)) as PCollection<T>;
  }

  /** Adds a step that reads the whole tuple. */
  apply<Output>(...application: Application<PCollectionTuple, Output>): Output {
    const all = [...this.collections.values()];
    return applyTo(
      graphOf(all),
      this,
      all.map(({ collection }) => collection),
      application,
    );
  }
}

/** Collections of one type, in order. */
export class PCollectionList<T> {
  private constructor(
    readonly graph: Graph,
    private readonly collections: PCollection<T>[],
  ) {}

  /** A list with no collections yet. */
  static empty<T>(pipeline: Pipeline): PCollectionList<T> {
    return new PCollectionList<T>(pipeline.graph, []);
  }

  /** A list of one collection, or of several. */
  static of<T>(collections: PCollection<T> | PCollection<T>[]): PCollectionList<T> {
    const all = [collections].flat();
    return new PCollectionList(graphOf(all), all);
  }

  /** The same list with more collections. */
  and(collections: PCollection<T> | PCollection<T>[]): PCollectionList<T> {
    return new PCollectionList(this.graph, this.collections.concat(collections));
  }

  /** The collection at an index, counted from 0. */
  get(index: number): PCollection<T> {
    if (!(index in this.collections)) {
      throw new PipelineError(`This PCollectionList has no collection ${index}.`, {
        hint: `Use an index from 0 to ${this.size() - 1}.`,
        rule: "noSuchPartition",
      });
    }
    return this.collections[index];
  }

  getAll(): PCollection<T>[] {
    return [...this.collections];
  }

  size(): number {
    return this.collections.length;
  }

  /** Adds a step that reads all the collections, such as `Flatten.pCollections()`. */
  apply<Output>(...application: Application<PCollectionList<T>, Output>): Output {
    const used = this.collections.map(({ collection }) => collection);
    return applyTo(this.graph, this, used, application);
  }
}

function graphOf(collections: PCollection<unknown>[]): Graph {
  if (collections.length === 0) {
    throw new PipelineError("There is no collection here to take the pipeline from.", {
      hint: "Start from PCollectionList.empty(pipeline).",
      rule: "badArgument",
    });
  }
  return collections[0].collection.graph;
}
