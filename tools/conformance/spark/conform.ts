import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { CACHE } from "../install";
import { attempt, execute, writeFiles } from "../system";
import { answerHere, comparable, RECORD_FILE, recordSchema, type Answer } from "./answers";
import { queries, tables } from "./queries";

const PYSPARK_VERSION = "4.3.0";
const FOLDER = join(CACHE, `pyspark-${PYSPARK_VERSION}`);
const PACKAGES = join(FOLDER, "packages");
const DRIVER = fileURLToPath(new URL("answer.py", import.meta.url));

/** Asks real PySpark every query and records its answers. Gives the differences for each query. */
export async function conformSpark(): Promise<{ name: string; faults: string[] }[]> {
  const answers = await askPySpark();
  writeRecord(answers);
  return queries.map((query) => {
    const [real, ours] = [answers[query.id], answerHere(query, 1)].map((answer) =>
      comparable(answer, query),
    );
    const faults = [`PySpark: ${JSON.stringify(real)}`, `here: ${JSON.stringify(ours)}`];
    return { name: query.id, faults: isDeepStrictEqual(real, ours) ? [] : faults };
  });
}

async function askPySpark(): Promise<Record<string, Answer>> {
  writeFiles(FOLDER, { "request.json": JSON.stringify({ tables, queries }) });
  if (!existsSync(join(PACKAGES, "pyspark"))) {
    console.error(`Installing PySpark into ${FOLDER}`);
    const pip = ["python3", "-m", "pip", "install", `--target=${PACKAGES}`];
    await execute([...pip, `pyspark==${PYSPARK_VERSION}`], { cwd: FOLDER });
  }
  const { succeeded, stdout, stderr } = await attempt(["python3", "-B", DRIVER, "request.json"], {
    cwd: FOLDER,
    env: { PYTHONPATH: PACKAGES, PYSPARK_PYTHON: "python3", SPARK_LOCAL_IP: "127.0.0.1" },
  });
  if (!succeeded) {
    throw new Error(`PySpark, which needs Java 17 or later, did not run:\n${stderr.slice(-3000)}`);
  }
  return recordSchema.shape.answers.parse(JSON.parse(stdout));
}

/** One line for each query, so that a diff shows which answers changed. */
function writeRecord(answers: Record<string, Answer>): void {
  const lines = Object.entries(answers).map((entry) =>
    entry.map((part) => JSON.stringify(part)).join(": "),
  );
  const head = `{ "version": 1, "pyspark": "${PYSPARK_VERSION}", "answers": {`;
  writeFileSync(RECORD_FILE, `${head}\n${lines.join(",\n")}\n} }\n`);
}
