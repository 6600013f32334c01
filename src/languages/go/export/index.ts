import { optionsNote } from "../../shared/export/readme";
import type { Exporter, Scaffold } from "../../shared/export/types";
import { BEAM_VERSIONS } from "../../shared/export/versions";

const MAIN_FILE = "main.go";

const GO_MOD = `module pipeline

go 1.26.0

require github.com/apache/beam/sdks/v2 v${BEAM_VERSIONS.go}
`;

const READ_OPTIONS = `flag.Parse() // before beam.Init(); import "flag"`;

export function goScaffold(source: string): Scaffold {
  return {
    files: { [MAIN_FILE]: source, "go.mod": GO_MOD },
    mainFile: MAIN_FILE,
    guide: {
      sdk: `the Beam Go SDK ${BEAM_VERSIONS.go}`,
      needs: "Go 1.26 or later",
      local: ["go mod tidy", "go build", "./pipeline"],
      localNote:
        "Build it, rather than `go run` it: Beam finds functions that were not registered by " +
        "their symbols, which `go run` leaves out. The program's lines appear among the " +
        "runner's own log, marked `[SDK]`.",
      optionsNote: source.includes("flag.Parse()") ? undefined : optionsNote("go", READ_OPTIONS),
      clusters: {
        Flink: onJobServer("flink", "beam_flink1.20_job_server", "--flink-master=HOST:8081"),
        Spark: onJobServer(
          "spark",
          "beam_spark3_job_server",
          "--spark-master-url=spark://HOST:7077",
        ),
        Dataflow:
          "./pipeline --runner=dataflow --project=PROJECT --region=REGION \\\n" +
          "  --staging_location=gs://BUCKET/staging",
      },
    },
  };
}

/** Go reaches Flink and Spark through a job server. */
function onJobServer(runner: string, image: string, master: string): string {
  return [
    `docker run --detach --net=host apache/${image}:${BEAM_VERSIONS.go} ${master}`,
    `./pipeline --runner=${runner} --endpoint=localhost:8099`,
  ].join("\n");
}

export default {
  wholeProgram: /^package main\b[^]*^func main\(/m,
  scaffold: goScaffold,
} satisfies Exporter;
