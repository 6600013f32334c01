import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { basename, resolve } from "node:path";
import { watch } from "chokidar";
import { Command, InvalidArgumentError } from "commander";
import { isIgnored } from "../course/files";
import { loadCourse } from "../course/node";
import { describeProblem } from "../course/problems";
import { siteFiles } from "../course/site-files";
import { counted, located, printProblems, requirePath } from "./course-report";
import { InputError } from "./report";
import { appFolder } from "./site/app";
import { PreviewServer, type Preview } from "./site/preview-server";

const LOOPBACK = "127.0.0.1";
/** An editor saves in several steps. */
const SETTLE_MILLISECONDS = 80;

export const devCommand = new Command("dev")
  .description("preview a course on this machine, and reload it on every save")
  .argument("<dir>", "the course's folder")
  .option("--port <port>", "0 for any that is free", parsePort, 4400)
  .action(dev);

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InvalidArgumentError("A port is a number up to 65535.");
}

async function dev(folder: string, { port }: { port: number }): Promise<void> {
  requirePath(folder, "folder");
  const server = new PreviewServer(appFolder(), await compile(folder));
  await once(server.http.listen(port, LOOPBACK), "listening").catch((error: Error) => {
    const message = `The preview cannot use port ${port} (${error.message})`;
    throw new InputError(folder, [{ message, hint: "choose another with --port" }]);
  });
  await onChange(folder, async () => server.show(await compile(folder)));
  const address = server.http.address() as AddressInfo;
  console.log(`Previewing at http://${LOOPBACK}:${address.port}/ (Ctrl+C stops it)`);
}

async function compile(folder: string): Promise<Preview> {
  const course = await loadCourse(folder);
  const problems = located(course.problems, resolve(folder));
  printProblems(problems);
  console.log(`${counted(course.lessons.length, "lesson")}, ${counted(problems.length, "fault")}`);
  return { ...siteFiles(course), faults: problems.map(describeProblem) };
}

/** Calls `update` after files change, one call at a time. Resolves once it is watching. */
async function onChange(folder: string, update: () => Promise<void>): Promise<void> {
  const root = resolve(folder);
  const complain = (error: unknown): void => console.error(`${folder}: ${String(error)}`);
  let timer: NodeJS.Timeout | undefined;
  let updating = Promise.resolve();

  const watcher = watch(root, {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: (path) => resolve(path) !== root && isIgnored(basename(path)),
  });
  watcher.on("error", complain).on("all", () => {
    clearTimeout(timer);
    timer = setTimeout(
      () => (updating = updating.then(update).catch(complain)),
      SETTLE_MILLISECONDS,
    );
  });
  await new Promise<void>((ready) => watcher.once("ready", ready));
}
