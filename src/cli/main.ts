#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { buildCommand } from "./build";
import { checkCommand } from "./check";
import { devCommand } from "./dev";
import { exportCommand } from "./export";
import { mapCommand } from "./map";
import { newCommand } from "./new";
import { renderCommand } from "./render";
import { EXIT_FAULTY_INPUT, EXIT_WRONG_CALL, formatProblem, InputError } from "./report";
import { runCommand } from "./run";

const COMMANDS = [
  runCommand,
  mapCommand,
  exportCommand,
  renderCommand,
  checkCommand,
  newCommand,
  devCommand,
  buildCommand,
];

const program = new Command("pipeschool")
  .description("Run Beam programs, and write, check and build courses that teach them.")
  .version(version)
  .showHelpAfterError("Add --help to see how to call it.")
  .exitOverride();

for (const command of COMMANDS) {
  program.addCommand(command.copyInheritedSettings(program));
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") {
    throw error;
  }
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}

/** Prints a failure, and gives the exit status for it. */
function report(error: unknown): number {
  if (error instanceof CommanderError) {
    // Commander has printed already, and also ends this way after --help and --version.
    return error.exitCode === 0 ? 0 : EXIT_WRONG_CALL;
  }
  if (error instanceof InputError) {
    console.error(error.message);
    return EXIT_FAULTY_INPUT;
  }
  const { path, message } = error as NodeJS.ErrnoException;
  if (path === undefined) {
    throw error;
  }
  console.error(formatProblem(path, { message, hint: "check the path and its permissions" }));
  return EXIT_FAULTY_INPUT;
}
