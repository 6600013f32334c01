import type { Code, Program } from "../../course/types";
import type { Sdk } from "../../languages/shared/sdk";

const JAVA = `import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.*;
import org.apache.beam.sdk.values.*;

public class Playground {
  public static void main(String[] args) {
    Pipeline pipeline = Pipeline.create();

    pipeline
        .apply(Create.of("to", "be", "or", "not", "to", "be"))
        .apply(Count.perElement())
        .apply(ParDo.of(new DoFn<KV<String, Long>, Void>() {
          @ProcessElement
          public void processElement(@Element KV<String, Long> count) {
            System.out.println(count);
          }
        }));

    pipeline.run();
  }
}
`;

const JAVA_FLAVOUR = `import { Count, Create, Log, Pipeline } from "beam/java";

const pipeline = Pipeline.create();

pipeline
  .apply(Create.of("to", "be", "or", "not", "to", "be"))
  .apply(Count.perElement())
  .apply(Log.ofElements());

pipeline.run();
`;

const PYTHON = `import apache_beam as beam

with beam.Pipeline() as p:
    words = p | beam.Create(["to", "be", "or", "not", "to", "be"])
    words | beam.combiners.Count.PerElement() | beam.Map(print)
`;

const PYTHON_FLAVOUR = `import beam, { print } from "beam/python";

const p = beam.Pipeline();

p.apply(beam.Create(["to", "be", "or", "not", "to", "be"]))
  .apply(beam.combiners.Count.PerElement())
  .apply(beam.Map(print));

p.run();
`;

const GO = `package main

import (
	"context"
	"log"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	words := beam.Create(s, "to", "be", "or", "not", "to", "be")
	debug.Print(s, stats.Count(s, words))

	if err := beamx.Run(context.Background(), p); err != nil {
		log.Fatal(err)
	}
}
`;

const GO_FLAVOUR = `import { beam, beamx, context, debug, stats } from "beam/go";

const [p, s] = beam.NewPipelineWithRoot();

const words = beam.Create(s, "to", "be", "or", "not", "to", "be");
debug.Print(s, stats.Count(s, words));

beamx.Run(context.Background(), p);
`;

const TYPESCRIPT = `import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  root
    .apply(beam.create(["to", "be", "or", "not", "to", "be"]))
    .apply(beam.countPerElement())
    .map(console.log);
});
`;

function plain(text: string): Code {
  return { text, tokens: [text] };
}

function program(language: Sdk, text: string, typeScript?: string): Program {
  const equivalent = typeScript ? { ...plain(typeScript), handWritten: true } : undefined;
  return { ...plain(text), language, line: 1, equivalent };
}

/** What the editor holds where no lesson gives a starter: a small word count. */
export const BLANK_STARTERS: Record<Sdk, Program> = {
  java: program("java", JAVA, JAVA_FLAVOUR),
  python: program("python", PYTHON, PYTHON_FLAVOUR),
  go: program("go", GO, GO_FLAVOUR),
  typescript: program("typescript", TYPESCRIPT),
};
