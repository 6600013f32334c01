import * as model from "../../model";
import { javaText } from "../../languages/java/stdlib/lang/text";
import { addStep } from "./base";
import { collectionOf } from "./joins";
import { Time } from "./time";

/** The sinks that `write()` offers. */
export interface Writer {
  /** Writes a line for each element, to files named like `path-00000-of-00001`. */
  text(path: string, options?: { numShards?: number; suffix?: string }): void;
}

/** Elements in no order, which exist only while the pipeline runs. */
export class PCollection<T> extends Time<T> {
  /** Writes the elements out: `lines.write().text("counts")`. */
  write(): Writer {
    const { collection } = this;
    return {
      text(path, { numShards: shards, suffix = "" } = {}) {
        const digits = (number: number): string => String(number).padStart(5, "0");
        const pathOf = (shard: number, count: number): string =>
          `${path}-${digits(shard)}-of-${digits(count)}${suffix}`;
        addStep(collection.graph, "write.text", () =>
          model.writeText(model.map(collection, javaText), { pathOf, shards }),
        );
      },
    };
  }

  protected wrap<U>(collection: model.Collection<U>): PCollection<U> {
    return new PCollection(collection);
  }

  protected list<U>(collections: PCollection<U>[]): PCollectionList<U> {
    return new PCollectionList(collections);
  }
}

/** Several collections of one type, as `and` and `partition` give them. */
export class PCollectionList<T> {
  constructor(private readonly members: PCollection<T>[]) {}

  /** The collection at `index`, counted from 0. */
  get(index: number): PCollection<T> {
    if (!this.members[index]) {
      throw new model.PipelineError(`This list has no collection at index ${index}.`, {
        hint: `Give a whole number from 0 to ${this.size() - 1}.`,
      });
    }
    return this.members[index];
  }

  /** The collections, as an array. */
  getAll(): PCollection<T>[] {
    return [...this.members];
  }

  /** How many collections there are. */
  size(): number {
    return this.members.length;
  }

  /** The list with one more collection. */
  and(other: PCollection<T>): PCollectionList<T> {
    return new PCollectionList([...this.members, other]);
  }

  /** One collection with the elements of them all. */
  flatten(): PCollection<T> {
    const { graph } = this.get(0).collection;
    return new PCollection(
      addStep(graph, "flatten", () => model.flatten(graph, this.members.map(collectionOf))),
    );
  }

  [Symbol.iterator](): Iterator<PCollection<T>> {
    return this.members.values();
  }
}
