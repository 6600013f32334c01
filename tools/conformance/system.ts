import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Job, Limit, Status } from "./types";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** How long one program may run. It allows for a busy machine. */
export const GENEROUS_LIMIT: Limit = { processor: 60, clock: 180 };

/** What a command prints past this many characters is dropped: a wrong loop may never stop. */
const MOST_OUTPUT = 20_000_000;

const LIMIT_SIGNALS = ["SIGKILL", "SIGXCPU"];

export interface CommandOptions {
  cwd: string;
  env?: Record<string, string>;
  seconds?: number;
}

export interface CommandResult {
  succeeded: boolean;
  timedOut: boolean;
  stdout: string;
  stderr: string;
}

/** Rejects only if the command cannot be started. */
export function attempt(command: string[], options: CommandOptions): Promise<CommandResult> {
  const { cwd, env, seconds } = options;
  const child = spawn(command[0], command.slice(1), {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
    timeout: seconds && seconds * 1000,
    killSignal: "SIGKILL",
  });
  const text = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (chunk: string) => {
      if (text[stream].length < MOST_OUTPUT) text[stream] += chunk;
    });
  }

  return new Promise((resolve, reject) => {
    child.on("error", (cause) => reject(new Error(`Cannot start ${command[0]}`, { cause })));
    child.on("close", (code, signal) =>
      resolve({ succeeded: code === 0, timedOut: LIMIT_SIGNALS.includes(signal ?? ""), ...text }),
    );
  });
}

/** Runs a command that has to succeed. */
export async function execute(command: string[], options: CommandOptions): Promise<void> {
  const { succeeded, stdout, stderr } = await attempt(command, options);
  if (!succeeded)
    throw new Error(`${command.join(" ")} failed:\n${(stdout + stderr).slice(-3000)}`);
}

/** Runs a job as a process of its own, and leaves its result as a driver would. */
export async function runAlone(
  job: Job,
  command: string[],
  env: Record<string, string>,
  limit: Limit,
): Promise<void> {
  const cwd = join(job.folder, "project");
  const limited = ["bash", "-c", `ulimit -t ${limit.processor} && exec "$@"`, "bash"];
  const result = await attempt([...limited, ...command], { cwd, env, seconds: limit.clock });
  if (existsSync(join(job.folder, "status"))) return;
  if (result.succeeded) conclude(job, "finished", "", result.stdout + result.stderr);
  else conclude(job, result.timedOut ? "timed-out" : "failed", result.stderr || result.stdout);
}

export function conclude(job: Job, status: Status, error: string, output = ""): void {
  writeFiles(job.folder, { output, error, status });
}

export function driverPath(name: string): string {
  return join(ROOT, "tools/conformance/drivers", name);
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Every file below a folder, by its path from there. A missing folder has none. */
export function readFiles(folder: string): Record<string, string> {
  if (!existsSync(folder)) return {};
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll(sep, "/"), readFileSync(path, "utf8")]),
  );
}

export function hashOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 20);
}
