import * as model from "../../model";
import { JAVA } from "../../languages/java/beam/dialect";
import { addStep } from "./base";
import { PCollection } from "./p-collection";

const KIO: model.Dialect = {
  ...JAVA,
  spelling: {
    pair: "KV.of(key, value), or with keyBy(…)",
    run: "kio.execute()",
    print: ".forEach((element) => console.log(element))",
    withoutDefaults: "give the elements one key with keyBy(() => 0), and use the ByKey function",
    addTimestamps: ".withTimestamps(…)",
  },
};

/** The sources that `kio.read()` offers. */
export interface Reader {
  /** The lines of the files that a path or a glob names. */
  text(path: string): PCollection<string>;
}

/** What `kio.execute()` gives. */
export interface Execution {
  /** Waits for the pipeline's end, which here has already come. */
  waitUntilDone(): void;
}

/** A pipeline. Make collections with it, chain functions on them, then `execute()` it. */
export class Kio {
  readonly #graph = new model.Graph(KIO);

  private constructor(
    /** The arguments that it was made from. */
    readonly args: readonly string[],
  ) {}

  /** Starts a pipeline. */
  static fromArguments(args: readonly string[] = []): Kio {
    return new Kio(args);
  }

  /** A collection of these elements. Their order is not kept. */
  parallelize<T>(elements: Iterable<T>): PCollection<T> {
    return this.#source("parallelize", () => {
      if (typeof elements !== "object" || !elements?.[Symbol.iterator]) {
        throw new model.PipelineError("parallelize needs a list of elements.", {
          hint: "Put them in square brackets: kio.parallelize([1, 2, 3]).",
        });
      }
      return model.create(this.#graph, elements);
    });
  }

  /** The whole numbers from `from` up to but not including `to`. */
  generate(from: number, to: number): PCollection<number> {
    return this.#source("generate", () => model.generateSequence(this.#graph, from, to));
  }

  /** Reads from outside: `kio.read().text("words.txt")`. */
  read(): Reader {
    return { text: (path) => this.#source("read.text", () => model.readText(this.#graph, path)) };
  }

  /** Runs all the steps so far. Until then, nothing happens. */
  execute(): Execution {
    this.#graph.run();
    return { waitUntilDone() {} };
  }

  #source<T>(label: string, expand: () => model.Collection<T>): PCollection<T> {
    return new PCollection(addStep(this.#graph, label, expand));
  }
}
