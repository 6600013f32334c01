// The mapper completes a fragment of Java, Python or Go. An editor can check TypeScript only when
// it is whole, so these examples get their imports and their run here.
import type { Flavour } from "./types";

const BEAM_IMPORTS = {
  combiners: `import * as combiners from "apache-beam/transforms/combiners";`,
  groupByKey: `import { groupByKey } from "apache-beam/transforms/internal";`,
  reshuffle: `import { reshuffle } from "apache-beam/transforms/utils";`,
  assertDeepEqual: `import { assertDeepEqual } from "apache-beam/testing/assert";`,
  readFromText: `import { readFromText } from "apache-beam/io/textio";`,
  writeToText: `import { writeToText } from "apache-beam/io/textio";`,
  Long: `import Long from "long";`,
};

const KIO_CLASSES = ["Duration", "KV", "Pair"];

export function wholeProgram(code: string, flavour: Flavour): string {
  if (flavour === "typescript") return beamProgram(code);
  if (flavour === "kio") return kioProgram(code);
  return flavour === "spark" ? sparkProgram(code) : code;
}

function beamProgram(code: string): string {
  const imports = Object.entries(BEAM_IMPORTS).filter(([name]) => mentions(code, name));
  return [
    `import * as beam from "apache-beam";`,
    ...imports.map(([, line]) => line),
    "",
    `await beam.createRunner().run(${mentions(code, "await") ? "async " : ""}(root) => {`,
    code.replace(/^(?=.)/gm, "  "),
    "});",
  ].join("\n");
}

function kioProgram(code: string): string {
  const names = ["Kio", ...KIO_CLASSES.filter((name) => mentions(code, name))];
  return [
    `import { ${names.join(", ")} } from "kio";`,
    "const kio = Kio.fromArguments([]);",
    code,
    "kio.execute().waitUntilDone();",
  ].join("\n\n");
}

function sparkProgram(code: string): string {
  const functions = code.replace(/"[^"]*"/g, "").match(/(?<![.\w])\w+(?=\()/g) ?? [];
  return [
    `import { ${["SparkSession", ...new Set(functions)].join(", ")} } from "spark";`,
    "const spark = SparkSession.builder().getOrCreate();",
    code,
  ].join("\n\n");
}

function mentions(code: string, name: string): boolean {
  return new RegExp(`\\b${name}\\b`).test(code);
}
