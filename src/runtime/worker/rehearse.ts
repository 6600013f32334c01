import { startSession } from "../../runner/session";
import type { WorkerPlatform } from "./execute";
import { Locator } from "./locator";
import type { Modules } from "./modules";
import { Outbox } from "./outbox";

const SOURCE_MAP = `{"version":3,"names":[],"sources":[""],"mappings":"AAAA"}`;

/**
 * Most of a short run is spent on loading flavours and compiling the runner. A worker that has time
 * before its job does both ahead, with a pipeline that nobody sees and that leaves nothing behind.
 */
export async function rehearse(modules: Modules, platform: WorkerPlatform): Promise<void> {
  const locator = new Locator({ script: "", imports: [], sourceMap: SOURCE_MAP });
  locator.scriptName = platform.runScript("");
  locator.original({ line: 1, column: 1 });

  const outbox = new Outbox(() => {});
  const session = startSession({
    seed: 0,
    emit: (event) => outbox.emit(event),
    locate: (error) => locator.locate(error),
  });
  ["beam/java", "beam/python", "beam/go"].forEach(modules.require);

  // The others number some of what they make, and a program could tell.
  const beam = modules.require("apache-beam") as typeof import("../../flavours/typescript");
  await beam.createRunner().run((root) => {
    root
      .apply(beam.create(["a", "b", "a"]))
      .apply(beam.countPerElement())
      .map(({ element }) => session.print("output", element));
  });
}
