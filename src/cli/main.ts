#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { EXIT_FAULTY_INPUT, EXIT_WRONG_CALL, formatProblem, InputError } from "./report";

const COMMANDS = new Map<string, () => Promise<Command>>([
  ["run", async () => (await import("./run")).runCommand],
  ["stress", async () => (await import("./stress")).stressCommand],
  ["map", async () => (await import("./map")).mapCommand],
  ["export", async () => (await import("./export")).exportCommand],
  ["render", async () => (await import("./render")).renderCommand],
  ["check", async () => (await import("./check")).checkCommand],
  ["grade", async () => (await import("./grade")).gradeCommand],
  ["new", async () => (await import("./new")).newCommand],
  ["dev", async () => (await import("./dev")).devCommand],
  ["build", async () => (await import("./build")).buildCommand],
]);

const program = new Command("pipeschool")
  .description("Run Beam programs, and write, check and build courses that teach them.")
  .version(version)
  .showHelpAfterError("Add --help to see how to call it.")
  .exitOverride();

// Only the command that is called is loaded: `run` should not wait for a markdown parser.
const called = COMMANDS.get(process.argv[2]);
for (const load of called ? [called] : COMMANDS.values()) {
  program.addCommand((await load()).copyInheritedSettings(program));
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
