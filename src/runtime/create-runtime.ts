import { isMapped, LANGUAGES, TARGET } from "../languages";
import { mayUseSql } from "../libraries/spark/sql/library";
import { LIMITS } from "../model/limits";
import type { Problem } from "../model/problem";
import { Compiler, type CompilerTools } from "./compile/compiler";
import { Run, unavailable } from "./run";
import type { Sandbox } from "./sandbox";
import type { RunRequest, Runtime } from "./types";

/** All that differs between the browser and Node. */
export interface Host extends CompilerTools {
  sandbox: Sandbox;
  sqlParserScript(): Promise<string>;
}

export function createRuntime(host: Host): Runtime {
  const compiler = new Compiler(host);

  async function begin(run: Run, request: RunRequest): Promise<void> {
    const { source, timeLimitMilliseconds, ...settings } = request;
    const problems = oversizedFiles(request.files);
    if (problems.length > 0) {
      return run.end({ status: "invalid", problems });
    }
    const [compilation, sqlParser] = await Promise.all([
      compiler.compile(source, request.language, Boolean(request.cluster ?? request.clusterTrials)),
      source.includes("spark") && mayUseSql(source) ? host.sqlParserScript() : undefined,
      host.sandbox.warm(),
    ]);
    if (compilation.status !== "compiled") {
      return run.end(compilation);
    }
    const { snippet, language } = request;
    const impliedFlavour = snippet && !isMapped(language) ? LANGUAGES[snippet].flavour : undefined;
    const job = { ...settings, program: compilation.program, sqlParser, impliedFlavour };
    await run.start(host.sandbox, job, timeLimitMilliseconds);
  }

  return {
    async warm(language = TARGET) {
      await Promise.all([compiler.warm(language), host.sandbox.warm()]);
    },
    compileAhead(source, language) {
      compiler.compile(source, language).catch(() => {});
    },
    run(request, onEvents) {
      const run = new Run(onEvents);
      begin(run, request).catch((error: unknown) => run.end(unavailable(error)));
      return run;
    },
  };
}

function oversizedFiles(files: Record<string, string> = {}): Problem[] {
  return Object.keys(files)
    .filter((path) => files[path].length > LIMITS.dataFileBytes)
    .map((path) => ({
      message: `The data file ${path} is larger than 50 MB`,
      hint: "use a sample of it",
    }));
}
