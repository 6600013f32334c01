import { realpathSync } from "node:fs";
import { basename, dirname } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { nodeFiles } from "../course/node-files";
import { Problems } from "../course/problems";
import { sdkNamed, USE_A_KNOWN_SDK } from "../course/sdk-names";
import { readText } from "../course/sources/read-text";
import { Template } from "../course/template/template";
import type { Sdk } from "../languages";
import { asWarnings, printProblems, requirePath } from "./course-report";
import { EXIT_FAULTY_INPUT } from "./report";

export const renderCommand = new Command("render")
  .description("print a lesson's markdown as one SDK sees it")
  .argument("<file>", "a lesson")
  .requiredOption("--sdk <sdk>", "java, python, go or typescript", parseSdk)
  .action(render);

function parseSdk(name: string): Sdk {
  const sdk = sdkNamed(name);
  if (!sdk) throw new InvalidArgumentError(`It is not an SDK; ${USE_A_KNOWN_SDK}.`);
  return sdk;
}

function render(file: string, { sdk }: { sdk: Sdk }): void {
  requirePath(file, "file");
  const problems = new Problems();
  const report = problems.in(file);
  const real = realpathSync(file);
  const text = readText(nodeFiles(dirname(real)), basename(real), report);
  const template = text === undefined ? undefined : new Template(text, report);

  if (template?.sound) {
    // A name that is no SDK matches nobody, as in Go. It fails `check`, but renders.
    printProblems(asWarnings(problems.list()));
    process.stdout.write(template.render(sdk).text);
  } else {
    printProblems(problems.list());
    process.exitCode = EXIT_FAULTY_INPUT;
  }
}
