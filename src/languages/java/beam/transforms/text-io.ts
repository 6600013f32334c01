import * as model from "../../../../model";
import { coded } from "../coders/collections";
import { STRINGS } from "../coders/encoding";
import { reject, rejection, requireArgument } from "../core/rejection";
import { PCollection, transform, type Transform } from "../core/p-collection";
import { BuiltIn } from "../core/p-transform";
import type { PBegin } from "../core/pipeline";
import { toBoundedWindow } from "../windowing/bounded-window";
import { graphAt } from "./sources";

/** Reads the lines of text files. */
export class TextRead extends BuiltIn<PBegin, PCollection<string>> {
  constructor(
    private readonly pattern?: string,
    private readonly skippedLines = 0,
  ) {
    super("TextIO.Read");
  }

  /** A path, or a pattern with `*`. A `gs://` path is looked up by its base name. */
  from(pattern: string): TextRead {
    return new TextRead(pattern, this.skippedLines);
  }

  /** Leaves out the first lines of each file. */
  withSkipHeaderLines(count: number): TextRead {
    return new TextRead(this.pattern, count);
  }

  expand(begin: PBegin): PCollection<string> {
    const graph = graphAt(begin);
    const pattern = requirePath(this.pattern, "from");
    const lines = model.readText(graph, pattern, this.skippedLines);
    if (model.host().enforcesSdkRules) {
      begin.fileChecks.push(() =>
        graph.within(lines.producer, () => model.host().files.read(pattern)),
      );
    }
    return new PCollection(coded(lines, STRINGS));
  }
}

interface WriteSettings extends Omit<model.WriteOptions, "pathOf"> {
  prefix?: string;
  suffix?: string;
  unsharded?: boolean;
}

/** Writes each element as a line of a text file. */
export class TextWrite extends BuiltIn<PCollection<string>, void> {
  constructor(private readonly settings: WriteSettings = {}) {
    super("TextIO.Write");
  }

  /** What each file's name starts with. The shard follows, as in `counts-00000-of-00001`. */
  to(prefix: string): TextWrite {
    return this.with({ prefix });
  }

  /** What each file's name ends with. */
  withSuffix(suffix: string): TextWrite {
    return this.with({ suffix });
  }

  /** How many files to write. */
  withNumShards(shards: number): TextWrite {
    requireArgument(shards >= 0, `There cannot be ${shards} shards.`, "Give 1 or more.");
    return this.with({ shards });
  }

  /** Writes one file, with no shard in its name. */
  withoutSharding(): TextWrite {
    return this.with({ shards: 1, unsharded: true });
  }

  /** The first line of each file. */
  withHeader(header: string): TextWrite {
    return this.with({ header });
  }

  /** The last line of each file. */
  withFooter(footer: string): TextWrite {
    return this.with({ footer });
  }

  /** Writes files for each window and pane. */
  withWindowedWrites(): TextWrite {
    return this.with({ windowed: true });
  }

  expand({ collection }: PCollection<string>): void {
    const { suffix = "", unsharded } = this.settings;
    const prefix = requirePath(this.settings.prefix, "to");
    requireArgument(
      collection.bounded || this.settings.windowed === true,
      "Must use windowed writes when writing an unbounded PCollection: a stream has no end at which its files could be written.",
      "Put the stream into windows, and add .withWindowedWrites().withNumShards(1).",
    );
    if (!collection.bounded && this.settings.windowed && !this.settings.shards) {
      reject("IllegalStateException", {
        message:
          "The direct runner picks the number of shards by counting all the lines, which a stream never lets it finish.",
        hint: "Add .withNumShards(1).",
      });
    }
    const pathOf = (shard: number, shards: number, stamp?: model.Stamp): string => {
      const [index, count] = [shard, shards].map((number) => String(number).padStart(5, "0"));
      return (
        prefix + (unsharded ? "" : `${stamp ? paneName(stamp) : ""}-${index}-of-${count}`) + suffix
      );
    };
    model.writeText(collection, { ...this.settings, pathOf });
  }

  private with(changes: WriteSettings): TextWrite {
    return new TextWrite({ ...this.settings, ...changes });
  }
}

/** Reads and writes text files, which live in memory here. */
export const TextIO = {
  /** Reads lines. Follow it with `.from(path)`. */
  read: (): TextRead => new TextRead(),
  /** Reads the lines of the files that each element names. */
  readAll: (): Transform<string, string> =>
    transform(
      "TextIO.ReadAll",
      (patterns) => model.readAllText(patterns),
      () => STRINGS,
    ),
  /** Writes lines. Follow it with `.to(prefix)`. */
  write: (): TextWrite => new TextWrite(),
};

function paneName({ window, pane }: model.Stamp): string {
  const span = String(toBoundedWindow(window)).replace(/^\[(.*)\.\.(.*)\)$/, "$1-$2");
  const marks = `${pane.timing === "LATE" ? "-late" : ""}${pane.isLast ? "-last" : ""}`;
  return `${span}-pane-${pane.index}${marks}`;
}

function requirePath(path: string | undefined, method: string): string {
  if (!path) {
    throw rejection(method === "to" ? "IllegalStateException" : "NullPointerException", {
      message: "This step has no path.",
      hint: `Give it one with .${method}("…").`,
    });
  }
  return path;
}
