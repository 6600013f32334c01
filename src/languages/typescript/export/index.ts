import type { Problem } from "../../../model/problem";
import type { Exporter, Scaffold } from "../../shared/export/types";
import { LAUNCHER } from "./launcher";
import { BEAM_VERSIONS } from "../../shared/export/versions";

const MAIN_FILE = "main.ts";
const MIRROR_IMPORT = /\b(?:from|import|require\()\s*["'](?:beam\/(java|python|go)|(kio|spark))\b/;
const BEAM_IMPORT = /["']apache-beam["'/]/;

const PACKAGE = {
  name: "pipeline",
  private: true,
  scripts: { start: "node run.cjs" },
  // The closure transform works only with a TypeScript of its own time.
  dependencies: {
    "apache-beam": BEAM_VERSIONS.typescript,
    long: "4.0.0",
    "ts-closure-transform": "0.1.7",
    typescript: "4.7.4",
  },
};

/** Makes a fragment whole, or says why this TypeScript has no real SDK to run on. */
function complete(source: string): string | Problem[] {
  const mirror = MIRROR_IMPORT.exec(source);
  if (mirror) {
    const line = source.slice(0, mirror.index).split("\n").length;
    return [
      {
        ...(mirror[1] ? explainSdk(mirror[1]) : explainLibrary(mirror[2])),
        position: { line, column: 1 },
      },
    ];
  }
  if (BEAM_IMPORT.test(source)) return source;
  if (!/\b(root|createRunner)\b/.test(source)) {
    const message = 'This TypeScript does not use "apache-beam", the only flavour with a real SDK';
    return [{ message, hint: "if it mirrors Java, Python or Go, export it in that language" }];
  }

  const imports = ['import * as beam from "apache-beam";'];
  if (source.includes("combiners.")) {
    imports.push('import * as combiners from "apache-beam/transforms/combiners";');
  }
  const indented = source.trimEnd().replace(/^(?=.)/gm, "  ");
  const body = source.includes("createRunner")
    ? source
    : `await beam.createRunner().run(async (root) => {\n${indented}\n});`;
  return `${imports.join("\n")}\n\n${body}`;
}

function explainSdk(flavour: string): Problem {
  const language = flavour[0].toUpperCase() + flavour.slice(1);
  return {
    message: `"beam/${flavour}" mirrors the ${language} SDK, and exists only in Pipeschool`,
    hint: `export the program in its original language, ${language}`,
  };
}

function explainLibrary(flavour: string): Problem {
  const original = flavour === "kio" ? "Kio, a Kotlin library" : "Apache Spark";
  return {
    message: `"${flavour}" mirrors ${original}, and exists only in Pipeschool`,
    hint: 'to export it, write it in Java, Python or Go, or with "apache-beam"',
  };
}

export function typeScriptScaffold(source: string): Scaffold {
  return {
    files: {
      [MAIN_FILE]: source,
      "package.json": JSON.stringify(PACKAGE, null, 2) + "\n",
      "run.cjs": LAUNCHER,
    },
    mainFile: MAIN_FILE,
    guide: {
      sdk: `the npm package apache-beam ${BEAM_VERSIONS.typescript}`,
      needs: "Node 20 or later",
      local: ["npm install", "npm start"],
      localNote: "Text files and session windows also need Python: the SDK hands those over to it.",
      optionsNote:
        "Give `createRunner` one of these options. This SDK is experimental, and has no Spark runner.",
      clusters: {
        Flink: `createRunner({ runner: "flink", flinkMaster: "HOST:8081" })`,
        Dataflow:
          `createRunner({\n  runner: "dataflow",\n  project: "PROJECT",\n  region: "REGION",\n` +
          `  tempLocation: "gs://BUCKET/temp",\n})`,
      },
      clusterLanguage: "typescript",
    },
  };
}

export default { complete, scaffold: typeScriptScaffold } satisfies Exporter;
