import type { MappedLanguage } from "../../../src/languages";

/** The playground's word count in each flavour, as short as it can be written. */
export const FLOOR_PROGRAMS: Record<MappedLanguage, string> = {
  java: `import { Count, Create, Log, Pipeline } from "beam/java";

const pipeline = Pipeline.create();

pipeline
  .apply(Create.of("to", "be", "or", "not", "to", "be"))
  .apply(Count.perElement())
  .apply(Log.ofElements());

pipeline.run();
`,
  python: `import beam, { print } from "beam/python";

const p = beam.Pipeline();

p.apply(beam.Create(["to", "be", "or", "not", "to", "be"]))
  .apply(beam.combiners.Count.PerElement())
  .apply(beam.Map(print));

p.run();
`,
  go: `import { beam, beamx, context, debug, stats } from "beam/go";

const [p, s] = beam.NewPipelineWithRoot();

const words = beam.Create(s, "to", "be", "or", "not", "to", "be");
debug.Print(s, stats.Count(s, words));

beamx.Run(context.Background(), p);
`,
};
