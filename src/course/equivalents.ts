import { isMapped, TARGET, type MappedLanguage } from "../languages";
import type { MapProblem, MapResult } from "../languages/shared/mapper/types";
import { highlight } from "./markdown/highlight";
import type { KnownAnswer } from "./rules";
import type { Code, Program, Snippet } from "./types";

/** What compiling needs of the mapper. */
export interface MappingTools {
  map(source: string, language: MappedLanguage): Promise<MapResult>;
  format(typescript: string): Promise<string>;
}

type Mapped = { code: Code; incomplete?: string } | { refusal: string };

/** Old entries go once there are more, so that an editing session does not grow without end. */
const CACHED_PROGRAMS = 10_000;

/** Derives TypeScript equivalents. Keep one between compilations: it remembers them by content. */
export class Equivalents {
  readonly #cache = new Map<string, Mapped>();
  readonly #unshown = new Map<string, string | undefined>();

  constructor(private readonly tools: MappingTools) {}

  /** Gives a program its equivalent, or the reason that it has none or cannot run. */
  async addTo(program: Program | Snippet): Promise<void> {
    if (!isMapped(program.language)) return;
    const mapped = await this.#mapped(program.text, program.language);
    if (program.equivalent) {
      program.equivalent.standsIn = !("code" in mapped);
      return;
    }
    if ("code" in mapped) program.equivalent = { ...mapped.code, handWritten: false };
    else program.noEquivalent = mapped.refusal;

    const obstacle = "code" in mapped ? mapped.incomplete : mapped.refusal;
    if (obstacle && "type" in program) program.notRunnable ??= obstacle;
  }

  /** For code that is run and never shown. There is none if it needs no mapping, or has none. */
  async typescriptOf({ source, language }: KnownAnswer): Promise<string | undefined> {
    if (!isMapped(language)) return undefined;
    const key = `${language}\n${source}`;
    if (this.#unshown.size >= CACHED_PROGRAMS) this.#unshown.clear();
    if (!this.#unshown.has(key)) {
      const result = await this.tools.map(source, language);
      this.#unshown.set(key, result.ok ? result.code : undefined);
    }
    return this.#unshown.get(key);
  }

  async #mapped(source: string, language: MappedLanguage): Promise<Mapped> {
    const key = `${language}\n${source}`;
    const mapped = this.#cache.get(key) ?? (await this.#map(source, language));
    if (this.#cache.size >= CACHED_PROGRAMS) this.#cache.clear();
    this.#cache.set(key, mapped);
    return mapped;
  }

  async #map(source: string, language: MappedLanguage): Promise<Mapped> {
    const result = await this.tools.map(source, language);
    if (!result.ok) return { refusal: describe(result.problems) };
    const formatted = await this.tools.format(result.code).catch(() => result.code);
    return { code: highlight(formatted.trimEnd(), TARGET), incomplete: result.incomplete };
  }
}

function describe([first, ...others]: MapProblem[]): string {
  const more = others.length > 0 ? `, and ${others.length} more` : "";
  return `${first.message} (line ${first.position.line} of the code${more})`;
}
