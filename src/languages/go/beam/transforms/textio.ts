import * as model from "../../../../model";
import { kv, pair, single, type KV } from "../core/elements";
import { apply, unwrapAs, wrap, type PCollection, type Scope } from "../core/pipeline";
import { TypeBindings } from "../core/type-bindings";
import { parseType } from "../../stdlib/language/go-type";
import { nil, type error } from "../../stdlib/language/panics";

const STRING = parseType("string");

/** The lines of the files that a path or glob names. */
export function Read(s: Scope, glob: string): PCollection<string> {
  return apply(s, "textio.Read", (graph) => wrap(model.readText(graph, glob), single(STRING)));
}

/** The lines of the files that each element names. */
export function ReadAll(s: Scope, globs: PCollection<string>): PCollection<string> {
  return apply(s, "textio.ReadAll", () => wrap(model.readAllText(strings(globs)), single(STRING)));
}

export { Read as ReadSdf, ReadAll as ReadAllSdf };

/** Each line, keyed by the name of its file. */
export function ReadWithFilename(s: Scope, glob: string): PCollection<KV<string, string>> {
  const open = (): KV<string, string>[] =>
    model
      .host()
      .files.read(glob)
      .flatMap(({ path, text }) => model.splitLines(text).map((line) => kv(path, line)));
  return apply(s, "textio.ReadWithFilename", (graph) =>
    wrap(model.read(graph, open), pair(STRING, STRING)),
  );
}

/** The lines of one file, which must exist while the pipeline is built. */
export function Immediate(s: Scope, filename: string): [PCollection<string>, error] {
  model.host().files.read(filename);
  return [Read(s, filename), nil];
}

/** Writes the elements as the lines of one file. Empty input writes no file. */
export function Write(s: Scope, filename: string, lines: PCollection<string>): void {
  apply(s, "textio.Write", () => {
    const all = model.combineGlobally(strings(lines), model.listing<string>(), {
      hasDefault: false,
    });
    model.forEach(all, (texts) =>
      model.host().files.write(filename, texts.map((line) => `${line}\n`).join("")),
    );
  });
}

function strings(col: PCollection<string>): model.Collection<string> {
  const { collection, type } = unwrapAs(col, "single");
  new TypeBindings().accept(STRING, type?.parts[0]);
  return collection;
}
