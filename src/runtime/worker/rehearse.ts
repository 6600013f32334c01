import { formatLog } from "../../languages/shared/stdlib/inspect";
import { startSession } from "../../runner/session";
import type { WorkerPlatform } from "./execute";
import { Locator } from "./locator";
import type { Modules } from "./modules";
import { Outbox } from "./outbox";

const SOURCE_MAP = `{"version":3,"names":[],"sources":["<stdin>"],"mappings":"AAAA,CAAC;AACD"}`;

const WORDS = ["a", "b", "a"];

type Java = typeof import("../../languages/java/beam");
type Jdk = typeof import("../../languages/java/stdlib");
type Python = typeof import("../../languages/python/beam");
type Go = typeof import("../../languages/go/beam");
type ApacheBeam = typeof import("../../languages/typescript/beam");

/** They avoid all that a flavour numbers or remembers, such as tags, since a program could tell. */
const PIPELINES: ((modules: Modules) => unknown)[] = [
  ({ require }) => {
    const { Count, Create, ParDo, Pipeline } = require("beam/java") as Java;
    const { System } = require("beam/java/jdk") as Jdk;
    const pipeline = Pipeline.create();
    const counts = pipeline.apply(Create.of(WORDS)).apply(Count.perElement());
    counts.apply(ParDo.of((count: unknown) => System.out.println(count)));
    pipeline.run();
  },
  ({ require }) => {
    const { default: beam } = require("beam/python") as Python;
    const p = beam.Pipeline();
    p.apply(beam.Create(WORDS)).apply(beam.combiners.Count.PerElement());
    p.run();
  },
  ({ require }) => {
    const { beam, beamx, context, debug, stats } = require("beam/go") as Go;
    const [p, s] = beam.NewPipelineWithRoot();
    debug.Print(s, stats.Count(s, beam.CreateList(s, WORDS)));
    beamx.Run(context.Background(), p);
  },
  ({ require }) => {
    const beam = require("apache-beam") as ApacheBeam;
    return beam.createRunner().run((root) => {
      const counts = root.apply(beam.create(WORDS)).apply(beam.countPerElement());
      counts.map((count) => formatLog([count]));
    });
  },
];

/**
 * Most of a short run is spent on loading flavours and compiling the runner. A worker that has time
 * before its job does both ahead, with pipelines that nobody sees and that leave nothing behind.
 */
export async function rehearse(modules: Modules, platform: WorkerPlatform): Promise<void> {
  const locator = new Locator({ script: "", imports: [], sourceMap: SOURCE_MAP });
  locator.scriptName = platform.runScript("");
  locator.original({ line: 1, column: 1 });

  const outbox = new Outbox(() => {});
  startSession({
    seed: 0,
    emit: (event) => outbox.emit(event),
    locate: (error) => locator.locate(error),
  });
  for (const play of PIPELINES) {
    await play(modules);
  }
}
