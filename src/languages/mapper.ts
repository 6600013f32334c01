import { Language, Parser, type Tree } from "web-tree-sitter";
import { LIMITS } from "../model/limits";
import { MAPPERS, type MappedLanguage } from "./index";
import { resolveMarks } from "./shared/mapper/emitter";
import { Refusals } from "./shared/mapper/refusals";
import type { LanguageMapper, MapContext, MapProblem, MapResult } from "./shared/mapper/types";
import type { NameHelp } from "./shared/stubs/types";

/** Where the parser's WebAssembly files are: paths in Node, addresses in a browser. */
export type WasmLocations = Record<MappedLanguage | "parser", string>;

export type CompleteResult =
  { ok: true; source: string; incomplete?: string } | { ok: false; problems: MapProblem[] };

/** Error recovery can take very long on damaged source, so a parse gets a budget of progress. */
const PARSE_PROGRESS_BUDGET = 50_000;

interface Loaded {
  parser: Parser;
  translator: LanguageMapper;
  names?: NameHelp;
  wantsNames?: boolean;
}

type Work<T> = (translator: LanguageMapper, text: string, context: MapContext) => T;
type Attempt<T> = ({ ok: true } & T) | { ok: false; problems: MapProblem[] };

/** Maps Java, Python and Go to TypeScript. Each language loads when it is first used. */
export class Mapper {
  readonly #loaded = new Map<MappedLanguage, Promise<Loaded>>();
  #started?: Promise<void>;

  constructor(private readonly wasm: WasmLocations) {}

  /** Rejects only if the language cannot be loaded; calling again retries. */
  map(source: string, language: MappedLanguage): Promise<MapResult> {
    return this.#attempt(source, language, (translator, text, context) => {
      const { code, incomplete } = translator.translate(text, context);
      return { ...resolveMarks(code), incomplete, losesChanges: context.refusals.losesChanges };
    });
  }

  /** Makes a fragment a whole program in its own language. */
  complete(source: string, language: MappedLanguage): Promise<CompleteResult> {
    return this.#attempt(source, language, (translator, text, context) =>
      translator.complete(text, context),
    );
  }

  /** Lends a language's parser to other work, such as an editor's help. */
  async withParser<T>(language: MappedLanguage, work: (context: MapContext) => T): Promise<T> {
    return inContext(await this.#load(language), work);
  }

  async #attempt<T extends object>(
    source: string,
    language: MappedLanguage,
    work: Work<T>,
  ): Promise<Attempt<T>> {
    if (new TextEncoder().encode(source).length > LIMITS.sourceBytes) {
      return refuseAll("The program is larger than 1 MB", "move its data into a data file");
    }
    const loaded = await this.#load(language);
    const result = attempt(loaded, source, work);
    if ((result.ok && !loaded.wantsNames) || loaded.names) {
      return result;
    }
    // Without the names the problems are still true, only less helpful.
    loaded.names = (await loaded.translator.loadNames?.().catch(() => undefined))?.default;
    return loaded.names ? attempt(loaded, source, work) : result;
  }

  #load(language: MappedLanguage): Promise<Loaded> {
    let loading = this.#loaded.get(language);
    if (!loading) {
      loading = this.#fetch(language);
      this.#loaded.set(language, loading);
      loading.catch(() => this.#loaded.delete(language));
    }
    return loading;
  }

  async #fetch(language: MappedLanguage): Promise<Loaded> {
    this.#started ??= Parser.init({ locateFile: () => this.wasm.parser }).catch(
      (error: unknown) => {
        this.#started = undefined;
        throw error;
      },
    );
    await this.#started;
    const [grammar, module] = await Promise.all([
      Language.load(this.wasm[language]),
      MAPPERS[language](),
    ]);
    const parser = new Parser().setLanguage(grammar);
    return { parser, translator: module.default };
  }
}

/** Starts the message for a fault in a translator itself. Tests assert that it never appears. */
export const UNEXPECTED_FAILURE = "The mapper could not follow this program";

function attempt<T extends object>(loaded: Loaded, source: string, work: Work<T>): Attempt<T> {
  const text = source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  return inContext(loaded, (context) => {
    try {
      const result = work(loaded.translator, text, context);
      loaded.wantsNames ||= context.refusals.wantsNames;
      const { problems } = context.refusals;
      return problems.length > 0 ? { ok: false, problems } : { ok: true, ...result };
    } catch (error) {
      const { problems } = context.refusals;
      const reason = error instanceof Error ? error.message : String(error);
      return problems.length > 0
        ? { ok: false, problems }
        : refuseAll(`${UNEXPECTED_FAILURE} (${reason})`, "simplify it, or write it in TypeScript");
    }
  });
}

function inContext<T>({ parser, names }: Loaded, work: (context: MapContext) => T): T {
  const trees: Tree[] = [];
  try {
    return work({
      refusals: new Refusals(names),
      parse(text) {
        const tree = parseWithinBudget(parser, text);
        trees.push(tree);
        return tree.rootNode;
      },
    });
  } finally {
    trees.forEach((tree) => tree.delete());
  }
}

function parseWithinBudget(parser: Parser, text: string): Tree {
  let progress = 0;
  const tree = parser.parse(text, null, {
    progressCallback: () => ++progress > PARSE_PROGRESS_BUDGET,
  });
  if (!tree) {
    parser.reset();
    throw new Error("it is too tangled to parse");
  }
  return tree;
}

function refuseAll(message: string, hint: string): { ok: false; problems: MapProblem[] } {
  const position = { line: 1, column: 1 };
  return { ok: false, problems: [{ kind: "unsupported", message, hint, position }] };
}
