import { join } from "node:path";
import { pythonScaffold } from "../../../src/languages/python/export";
import { driverPath, execute, TIME_LIMIT_SECONDS } from "../system";
import type { RealSdk } from "../types";

export const python: RealSdk = {
  driverFiles: ["driver.py"],
  manifest: { "requirements.txt": pythonScaffold("").files["requirements.txt"] },

  install: (cwd) =>
    execute(["python3", "-m", "pip", "install", "--target=packages", "-r", "requirements.txt"], {
      cwd,
    }),

  run(jobs, installed, scratch) {
    const folders = jobs.map((job) => job.folder);
    return execute(
      ["python3", "-B", driverPath("driver.py"), `${TIME_LIMIT_SECONDS}`, ...folders],
      {
        cwd: scratch,
        env: { PYTHONPATH: join(installed, "packages"), PYTHONUTF8: "1", TZ: "UTC" },
      },
    );
  },
};
