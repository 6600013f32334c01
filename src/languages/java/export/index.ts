import { KATAS_LOG } from "./log";
import { pom } from "./pom";
import { optionsNote } from "../../shared/export/readme";
import type { Exporter, ProjectFiles, Scaffold } from "../../shared/export/types";
import { BEAM_VERSIONS } from "../../shared/export/versions";

const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const LANDMARK =
  /[{}]|(\bpublic\s+(?:\w+\s+)?)?\b(?:class|record|enum|interface)\s+([\p{L}\d_$]+)|\bvoid\s+main\b/gu;

const LOG_LEVELS = {
  "beam.sdk": "warn",
  "beam.runners": "warn",
  flink: "error",
  pekko: "error",
  spark: "error",
};

const LOGGING = `# Show what the program logs, and only trouble from Beam and its runners.
org.slf4j.simpleLogger.showThreadName=false
org.slf4j.simpleLogger.showLogName=false
org.slf4j.simpleLogger.levelInBrackets=true
${Object.entries(LOG_LEVELS)
  .map(([name, level]) => `org.slf4j.simpleLogger.log.org.apache.${name}=${level}`)
  .join("\n")}
`;

const READ_OPTIONS = `// import org.apache.beam.sdk.options.PipelineOptionsFactory;
Pipeline pipeline = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());`;

export function javaScaffold(source: string): Scaffold {
  const { mainClass, publicClass } = findClasses(source);
  const mainFile = pathOf(publicClass);
  const files: ProjectFiles = {
    [mainFile]: source,
    "pom.xml": pom(mainClass, source),
    "src/main/resources/simplelogger.properties": LOGGING,
  };
  if (source.includes(`import ${KATAS_LOG.packageName}.`)) {
    files[pathOf(`${KATAS_LOG.packageName}.Log`)] ??= KATAS_LOG.source;
  }

  return {
    files,
    mainFile,
    guide: {
      sdk: `the Beam Java SDK ${BEAM_VERSIONS.java}`,
      needs: "Java 17 and Maven",
      local: ["mvn -q compile exec:exec"],
      optionsNote: source.includes("fromArgs(") ? undefined : optionsNote("java", READ_OPTIONS),
      clusters: {
        Flink:
          "# Flink starts on this machine unless you add --flinkMaster=HOST:8081\n" +
          command("flink", "--runner=FlinkRunner"),
        Spark:
          "# Spark starts on this machine unless you add --sparkMaster=spark://HOST:7077\n" +
          command("spark", "--runner=SparkRunner"),
        Dataflow: command(
          "dataflow",
          "--runner=DataflowRunner --project=PROJECT --region=REGION --tempLocation=gs://BUCKET/temp",
        ),
      },
    },
  };
}

/** The full names of the class that holds `main`, and of the one that its file is named after. */
export function findClasses(source: string): { mainClass: string; publicClass: string } {
  const code = source.replace(COMMENT_OR_LITERAL, " ");
  const packageName = /^\s*package\s+([\w.]+)\s*;/m.exec(code)?.[1];
  let depth = 0;
  let current = "Main";
  let mainClass: string | undefined;
  let publicClass: string | undefined;

  for (const [landmark, isPublic, name] of code.matchAll(LANDMARK)) {
    if (landmark === "{") depth++;
    else if (landmark === "}") depth--;
    else if (!name) mainClass ??= current;
    else if (depth === 0) {
      current = name;
      if (isPublic) publicClass = name;
    }
  }

  const inFull = (name = current): string => (packageName ? `${packageName}.${name}` : name);
  return { mainClass: inFull(mainClass), publicClass: inFull(publicClass ?? mainClass) };
}

function pathOf(className: string): string {
  return `src/main/java/${className.replaceAll(".", "/")}.java`;
}

function command(profile: string, options: string): string {
  return `mvn -q -P${profile} compile exec:exec -Doptions="${options}"`;
}

export default { wholeProgram: /\bvoid\s+main\s*\(/, scaffold: javaScaffold } satisfies Exporter;
