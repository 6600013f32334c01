import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { dataReader } from "../src/authoring/trials";
import { Judge } from "../src/check";
import { loadPart } from "../src/course/node";
import { LANGUAGES, SDKS } from "../src/languages";
import { createNodeRuntime } from "../src/runtime/node";

const [ANSWERS, LESSONS] = ["answers", "../lessons"].map((path) =>
  fileURLToPath(new URL(path, import.meta.url)),
);
const runtime = createNodeRuntime();

// Each file is named LESSON--VERDICT--WHAT. The verdicts are model-labelled.
test.each(readdirSync(ANSWERS))("%s", async (name) => {
  const [id, verdict] = name.split("--");
  const language = SDKS.find((sdk) => name.endsWith(LANGUAGES[sdk].extension));
  const path = readdirSync(LESSONS, { recursive: true }).find((each) =>
    new RegExp(`\\d-${id}\\.md$`).test(each),
  );
  const { lessons, assets } = await loadPart(`${LESSONS}/${path}`);
  const [{ lesson }] = lessons;
  const files = dataReader(assets)(lesson);

  const judge = new Judge(runtime, lesson.views[language].exercises[0], { files });
  const source = readFileSync(`${ANSWERS}/${name}`, "utf8");
  const result = await judge.judge({ source, language }, { brief: true });
  expect(result.verdict === "passed" ? "accept" : "reject", result.message).toBe(verdict);
  expect(result.program).not.toBe("solution");
});
