import { randomBytes } from "node:crypto";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { Command } from "commander";
import { stringify } from "yaml";
import { isIgnored } from "../course/files";
import { COURSE_SETTINGS } from "../course/sources/folders";
import { titleFromName } from "../course/sources/plan";
import { parsePath } from "./arguments";
import { requirePath } from "./course-report";
import { InputError } from "./report";
import { packageFolder } from "./site/app";

/** What installing Pipeschool leaves in an empty folder. */
const INSTALLATION = /^package(-lock)?\.json$|\.tgz$/;

export const newCommand = new Command("new")
  .description("start a small working course")
  .argument("<dir>", "a new or empty folder", parsePath)
  .action(scaffold);

function scaffold(folder: string): void {
  if (existsSync(folder)) {
    requirePath(folder, "folder");
    if (readdirSync(folder).some((name) => !isIgnored(name) && !INSTALLATION.test(name))) {
      const problem = { message: "This folder is not empty", hint: "name a new one" };
      throw new InputError(folder, [problem]);
    }
  }
  cpSync(join(packageFolder(), "src/cli/sample-course"), folder, { recursive: true });

  // Learners' work is saved under the id, so two courses of one name must not share it.
  const name = basename(resolve(folder));
  const id = `${name.replace(/[^\w-]+/g, "-").slice(0, 60)}-${randomBytes(3).toString("hex")}`;
  writeFileSync(join(folder, COURSE_SETTINGS), stringify({ id, title: titleFromName(name) }));

  const shown = /^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder);
  console.log(`Made a course in ${shown}. Next:

  npx pipeschool dev ${shown}
  npx pipeschool check ${shown}
  npx pipeschool build ${shown} --out site`);
}
