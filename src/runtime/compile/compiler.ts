import type { Mapper } from "../../languages/mapper";
import { originalPosition, type Mapping } from "../../languages/shared/mappings";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { isMapped, LANGUAGES, TARGET, type Sdk } from "../../languages";
import type { CompiledProgram } from "../job";
import { link } from "./link";
import type { Transformed } from "./transform";

/** What a host lends the compiler. Each loads on first use, rejects if it cannot, and retries. */
export interface CompilerTools {
  transform(typescript: string): Promise<Transformed>;
  mapper: Pick<Mapper, "map">;
  /** For a host that reads no program on its own thread. */
  instrument?(program: CompiledProgram): Promise<CompiledProgram>;
}

export type Compilation =
  | { status: "compiled"; program: CompiledProgram }
  | { status: "invalid" | "incomplete"; problems: Problem[] };

/** What a mapper knows of the TypeScript that it made. */
type Origin = Pick<CompiledProgram, "mappings" | "mainStart" | "losesChanges">;

/** Check takes turns between two programs, under many seeds. */
const REMEMBERED_PROGRAMS = 4;

const TOO_LARGE: Problem = {
  message: "The program is larger than 1 MB",
  hint: "move its data into a data file",
};

/** Takes a program in any of the four languages to a script that a worker can run. */
export class Compiler {
  readonly #recent = new Map<string, Promise<Compilation>>();
  readonly #instrumented = new WeakMap<CompiledProgram, CompiledProgram>();

  constructor(private readonly tools: CompilerTools) {}

  async warm(language: Sdk): Promise<void> {
    await Promise.all([
      this.tools.transform(LANGUAGES[TARGET].warmUp),
      isMapped(language) && this.tools.mapper.map(LANGUAGES[language].warmUp, language),
    ]);
  }

  async compile(source: string, language: Sdk, forCluster = false): Promise<Compilation> {
    if (new TextEncoder().encode(source).length > LIMITS.sourceBytes) {
      return { status: "invalid", problems: [TOO_LARGE] };
    }
    const key = `${language} ${source}`;
    const compilation = this.#recent.get(key) ?? this.#translate(source, language);
    this.#remember(key, compilation);
    const compiled = await compilation;
    return compiled.status === "compiled" && (forCluster || compiled.program.losesChanges)
      ? { status: "compiled", program: await this.#instrument(compiled.program) }
      : compiled;
  }

  async #instrument(program: CompiledProgram): Promise<CompiledProgram> {
    const instrument = this.tools.instrument ?? (await import("./instrument")).instrument;
    const instrumented = this.#instrumented.get(program) ?? (await instrument(program));
    this.#instrumented.set(program, instrumented);
    return instrumented;
  }

  /** A failure is forgotten, since it may be the tool's and not the program's. */
  #remember(key: string, compilation: Promise<Compilation>): void {
    const forget = (): boolean => this.#recent.delete(key);
    compilation.then(({ status }) => status === "compiled" || forget(), forget);
    // A map keeps its keys in the order of their insertion, so the first is the least recent.
    forget();
    this.#recent.set(key, compilation);
    if (this.#recent.size > REMEMBERED_PROGRAMS) {
      this.#recent.delete(this.#recent.keys().next().value!);
    }
  }

  async #translate(source: string, language: Sdk): Promise<Compilation> {
    if (!isMapped(language)) {
      return this.#transform(source);
    }
    const mapped = await this.tools.mapper.map(source, language);
    if (!mapped.ok) {
      return { status: "invalid", problems: mapped.problems };
    }
    if (mapped.incomplete) {
      return { status: "incomplete", problems: [{ message: mapped.incomplete }] };
    }
    const { code, mappings, mainStart } = mapped.withNotes ?? mapped;
    return this.#transform(code, { mappings, mainStart, losesChanges: mapped.losesChanges });
  }

  async #transform(typescript: string, origin: Origin = {}): Promise<Compilation> {
    const { mappings } = origin;
    const result = await this.tools.transform(typescript);
    if (result.ok) {
      const program = { ...link(result.code), sourceMap: result.sourceMap, ...origin };
      return { status: "compiled", program };
    }
    const problems = result.problems.map((problem) =>
      mappings ? blameMapping(problem, mappings) : problem,
    );
    return { status: "invalid", problems };
  }
}

function blameMapping({ message, position }: Problem, mappings: Mapping[]): Problem {
  return {
    message: `The TypeScript equivalent of this code does not compile (${message})`,
    hint: "write this part another way",
    position: position && originalPosition(mappings, position),
  };
}
