import { optionsNote } from "../../shared/export/readme";
import type { Exporter, ProjectFiles, Scaffold } from "../../shared/export/types";
import { BEAM_VERSIONS } from "../../shared/export/versions";

const MAIN_FILE = "main.py";

const LOG_ELEMENTS = `"""The Beam Katas' printing helper, which is now a part of the SDK."""

from apache_beam import LogElements

__all__ = ["LogElements"]
`;

const READ_OPTIONS = `from apache_beam.options.pipeline_options import PipelineOptions

with beam.Pipeline(options=PipelineOptions()) as p:`;

export function pythonScaffold(source: string): Scaffold {
  const extras = source.includes("ReadFromCsv") ? "[dataframe]" : "";
  const files: ProjectFiles = {
    [MAIN_FILE]: source,
    "requirements.txt": `apache-beam${extras}==${BEAM_VERSIONS.python}\n`,
  };
  if (/^\s*(from|import) log_elements\b/m.test(source)) files["log_elements.py"] = LOG_ELEMENTS;

  const readsOptions = /Options\((?!\[)|Pipeline\(argv/.test(source);
  const runner = source.includes("TestStream") ? "BundleBasedDirectRunner" : "FnApiRunner";
  return {
    files,
    mainFile: MAIN_FILE,
    guide: {
      sdk: `the Beam Python SDK ${BEAM_VERSIONS.python}`,
      needs: "Python 3.10 or later",
      local: [
        "python3 -m venv .venv && . .venv/bin/activate",
        "pip install -r requirements.txt",
        `python ${MAIN_FILE}`,
      ],
      localNote:
        "The first run may download Prism, Beam's local runner. To stay within Python, " +
        (readsOptions
          ? `add \`--runner=${runner}\`.`
          : `give \`runner="${runner}"\` to \`beam.Pipeline\`.`),
      optionsNote: readsOptions ? undefined : optionsNote("python", READ_OPTIONS),
      clusters: {
        Flink: `python ${MAIN_FILE} --runner=FlinkRunner --flink_master=HOST:8081`,
        Spark: `python ${MAIN_FILE} --runner=SparkRunner --spark_master_url=spark://HOST:7077`,
        Dataflow: [
          `pip install "apache-beam[gcp]==${BEAM_VERSIONS.python}"`,
          `python ${MAIN_FILE} --runner=DataflowRunner --project=PROJECT --region=REGION \\`,
          "  --temp_location=gs://BUCKET/temp",
        ].join("\n"),
      },
    },
  };
}

export default {
  wholeProgram: /^(import|from) apache_beam\b[^]*Pipeline\(/m,
  scaffold: pythonScaffold,
} satisfies Exporter;
