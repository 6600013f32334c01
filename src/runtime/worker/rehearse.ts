import { startSession } from "../../runner/session";
import type { WorkerPlatform } from "./execute";
import { Locator } from "./locator";
import { Outbox } from "./outbox";

const SOURCE_MAP = `{"version":3,"names":[],"sources":["<stdin>"],"mappings":"AAAA,CAAC;AACD"}`;

/** It avoids all that a flavour numbers or remembers, such as tags, since a program could tell. */
export type Rehearsal = () => unknown;

/**
 * Most of a short run is spent on loading flavours and compiling the runner. A worker that has time
 * before its job does both ahead, with pipelines that nobody sees and that leave nothing behind.
 */
export async function rehearse(rehearsals: Rehearsal[], platform: WorkerPlatform): Promise<void> {
  const locator = new Locator({ script: "", imports: [], sourceMap: SOURCE_MAP });
  locator.scriptName = platform.runScript("");
  locator.original({ line: 1, column: 1 });

  const outbox = new Outbox(() => {});
  startSession({
    seed: 0,
    emit: (event) => outbox.emit(event),
    locate: (error) => locator.locate(error),
  });
  for (const play of rehearsals) {
    await play();
  }
}
