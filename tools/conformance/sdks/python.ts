import { join } from "node:path";
import { pythonScaffold } from "../../../src/languages/python/export";
import { pythonCause } from "../causes";
import { install } from "../install";
import { driverPath, execute } from "../system";
import type { RealSdk } from "../types";

export const python: RealSdk = {
  language: "python",
  driverFiles: ["driver.py"],
  manifest: { "requirements.txt": pythonScaffold("").files["requirements.txt"] },

  install: (cwd) =>
    execute(["python3", "-m", "pip", "install", "--target=packages", "-r", "requirements.txt"], {
      cwd,
    }),

  async run(jobs, { scratch, limit }) {
    const { command, env } = await pythonInterpreter();
    const driver = [...command, driverPath("driver.py"), `${limit.processor}`, `${limit.clock}`];
    await execute([...driver, ...jobs.map((job) => job.folder)], { cwd: scratch, env });
  },

  causeOf: pythonCause,
};

export interface Interpreter {
  command: string[];
  env: Record<string, string>;
  /** The folder that holds `apache_beam`. */
  packages: string;
}

/** A Python that can import the SDK. Installs the SDK if need be. */
export async function pythonInterpreter(): Promise<Interpreter> {
  const packages = join(await install(python), "packages");
  const env = { PYTHONPATH: packages, PYTHONUTF8: "1", TZ: "UTC" };
  return { command: ["python3", "-B"], env, packages };
}
