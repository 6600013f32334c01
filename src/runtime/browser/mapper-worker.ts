// The mapper's own thread: a long or tangled program takes seconds, and the page must not wait.

import { expose } from "comlink";
import { Assistant } from "../../languages/assistant";
import { browserMapper } from "../../languages/browser";
import type { Mapper } from "../../languages/mapper";

export interface MapperService
  extends Pick<Mapper, "map" | "complete">, Pick<Assistant, "completions" | "meaning" | "call"> {
  format(typescript: string): Promise<string>;
}

const assistant = new Assistant(browserMapper);

const service: MapperService = {
  map: (source, language) => browserMapper.map(source, language),
  complete: (source, language) => browserMapper.complete(source, language),
  completions: (question) => assistant.completions(question),
  meaning: (question) => assistant.meaning(question),
  call: (question) => assistant.call(question),
  async format(typescript) {
    const { formatTypeScript } = await import("../../languages/shared/mapper/format");
    return formatTypeScript(typescript).catch(() => typescript);
  },
};

expose(service);
