// The mapper's own thread: a long or tangled program takes seconds, and the page must not wait.

import { expose } from "comlink";
import { browserMapper } from "../../languages/browser";
import type { Mapper } from "../../languages/mapper";

export interface MapperService extends Pick<Mapper, "map" | "complete"> {
  format(typescript: string): Promise<string>;
}

const service: MapperService = {
  map: (source, language) => browserMapper.map(source, language),
  complete: (source, language) => browserMapper.complete(source, language),
  async format(typescript) {
    const { formatTypeScript } = await import("../../languages/shared/mapper/format");
    return formatTypeScript(typescript).catch(() => typescript);
  },
};

expose(service);
