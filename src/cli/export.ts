import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Command } from "commander";
import { exportProject } from "../languages/export";
import { nodeMapper } from "../languages/node";
import { parsePath } from "./arguments";
import { readData, readProgram } from "./read-program";
import { formatProblem, InputError } from "./report";

interface ExportOptions {
  out: string;
  data?: string;
}

export const exportCommand = new Command("export")
  .description("write a project that runs a program on real Beam")
  .argument("<file>", "a program or a fragment: .java, .py, .go, or .ts that uses apache-beam")
  .requiredOption("--out <dir>", "a new or empty folder for the project", parsePath)
  .option("--data <dir>", "files to bundle with it (default: data/ beside it)")
  .action(exportProgram);

async function exportProgram(file: string, { out, data }: ExportOptions): Promise<void> {
  const request = { ...readProgram(file), files: readData(file, data) };
  const project = await exportProject(request, nodeMapper);
  if (!project.ok) throw new InputError(file, project.problems);
  requireUnused(out);

  for (const [path, text] of Object.entries(project.files)) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), text);
  }
  for (const path of project.remotePaths) {
    const message = `No data file stands in for ${path}, so the project will use Google Cloud`;
    const hint = "if it is an input, put a file of that name in the --data folder";
    console.error(formatProblem(file, { message, hint }, "warning"));
  }
  console.log(`Wrote the project. ${join(out, "README.md")} says how to run it.`);
}

function requireUnused(folder: string): void {
  const found = statSync(folder, { throwIfNoEntry: false });
  if (found && (!found.isDirectory() || readdirSync(folder).length > 0)) {
    const hint = "give --out a new or empty folder";
    throw new InputError(folder, [{ message: "Something is here already", hint }]);
  }
}
