// The mapper's own thread: a long or tangled program takes seconds, and the page must not wait.

import { expose } from "comlink";
import { browserMapper } from "../../mapper/browser";
import type { Mapper } from "../../mapper/mapper";
import type { MappedLanguage } from "../../mapper/types";

export interface MapperService extends Pick<Mapper, "warm" | "map" | "complete"> {
  format(typescript: string): Promise<string>;
}

/** The first mapping is ten times slower than the next, so warming spends it on one of these. */
const SAMPLES: Record<MappedLanguage, string> = {
  java: `pipeline.apply(Create.of("a")).apply(Filter.by(word -> word.length() > 0));`,
  python: `p | beam.Create(["a"]) | beam.Filter(lambda word: len(word) > 0)`,
  go: `filter.Include(s, beam.Create(s, "a"), func(word string) bool { return len(word) > 0 })`,
};

const service: MapperService = {
  async warm(language) {
    await browserMapper.map(SAMPLES[language], language);
  },
  map: (source, language) => browserMapper.map(source, language),
  complete: (source, language) => browserMapper.complete(source, language),
  async format(typescript) {
    const { formatTypeScript } = await import("../../mapper/format");
    return formatTypeScript(typescript).catch(() => typescript);
  },
};

expose(service);
