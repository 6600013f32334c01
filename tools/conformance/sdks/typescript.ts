import { join } from "node:path";
import { typeScriptScaffold } from "../../../src/languages/typescript/export";
import { driverPath, execute, runAlone } from "../system";
import type { RealSdk } from "../types";

export const typescript: RealSdk = {
  language: "typescript",
  driverFiles: ["preload.cjs"],
  manifest: { "package.json": typeScriptScaffold("").files["package.json"] },

  install: (cwd) => execute(["npm", "install", "--no-audit", "--ignore-scripts"], { cwd }),

  async run(jobs, { installed, limit }) {
    const command = [process.execPath, "--require", driverPath("preload.cjs"), "run.cjs"];
    for (const job of jobs) {
      await runAlone(
        job,
        command,
        { NODE_PATH: join(installed, "node_modules"), TZ: "UTC" },
        limit,
      );
    }
  },
};
