import { existsSync, mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findClasses } from "../../../src/languages/java/export";
import { OPTIONAL_LIBRARIES, pom } from "../../../src/languages/java/export/pom";
import { javaCause } from "../causes";
import { install } from "../install";
import { attempt, conclude, driverPath, execute, writeFiles } from "../system";
import type { Job, Limit, RealSdk } from "../types";

const EVERY_IMPORT = Object.keys(OPTIONAL_LIBRARIES).map((name) => `import ${name}.*;`);

const JVM_OPTIONS = [
  // Programs are short, so the quick compiler and the simple collector cost least.
  "-XX:TieredStopAtLevel=1",
  "-XX:+UseSerialGC",
  "-Xmx1g",
  // A hot path would otherwise throw its exceptions with no message.
  "-XX:-OmitStackTraceInFastThrow",
  "-Dfile.encoding=UTF-8",
  "-Duser.timezone=UTC",
  "-Duser.language=en",
  ...[
    "showThreadName=false",
    "showLogName=false",
    "levelInBrackets=true",
    "log.org.apache.beam.sdk=off",
    "log.org.apache.beam.runners=off",
  ].map((setting) => `-Dorg.slf4j.simpleLogger.${setting}`),
];

export const java: RealSdk = {
  language: "java",
  driverFiles: ["Driver.java"],
  manifest: { "pom.xml": pom("Main", EVERY_IMPORT.join("\n")) },

  install: (cwd) =>
    execute(["mvn", "-B", "-q", "dependency:build-classpath", "-Dmdep.outputFile=classpath"], {
      cwd,
    }),

  async run(jobs, { scratch, limit }) {
    for (const { folder, project } of jobs) {
      writeFiles(folder, { main: findClasses(project.files[project.mainFile]).mainClass });
    }
    await drive(jobs, await javaClassPath(), scratch, limit);
  },

  causeOf: javaCause,
};

/** The jars of the SDK and its libraries, as `java -cp` takes them. Installs them if need be. */
export async function javaClassPath(): Promise<string> {
  return readFileSync(join(await install(java), "classpath"), "utf8").trim();
}

/** A program that hangs or exits takes the JVM with it; the rest then get a new one. */
async function drive(jobs: Job[], classpath: string, scratch: string, limit: Limit): Promise<void> {
  const driver = ["java", ...JVM_OPTIONS, "-cp", classpath, driverPath("Driver.java")];
  for (let rest = jobs; rest.length > 0; rest = rest.filter(isWaiting)) {
    const folders = rest.map((job) => job.folder);
    const { stderr } = await attempt(
      [...driver, `${limit.processor}`, `${limit.clock}`, ...folders],
      {
        cwd: mkdtempSync(join(scratch, "work-")),
      },
    );
    const started = rest.filter((job) => existsSync(join(job.folder, "output")));
    if (started.length === 0) throw new Error(`The Java driver did not start:\n${stderr}`);
    started.filter(isWaiting).forEach((job) => conclude(job, "failed", "It ended the JVM"));
  }
}

function isWaiting(job: Job): boolean {
  return !existsSync(join(job.folder, "status"));
}
