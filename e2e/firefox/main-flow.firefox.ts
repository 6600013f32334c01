import { LANGUAGES, SDKS } from "../../src/languages";
import { builtLesson } from "../support/course";
import { SITE_FOLDER } from "../support/site";
import { hostFolders } from "../support/static-host";
import { expect, test } from "./learner";

const CONSOLE = "[role=log]";

for (const sdk of SDKS) {
  test(`a lesson is read, tried and solved in ${LANGUAGES[sdk].name}`, async ({ learner }) => {
    await learner.open(`lesson/sum?sdk=${sdk}`);
    await learner.press("Try it");
    const [output] = await learner.texts(".expected-output pre");
    await expect.poll(() => learner.texts(".console-line")).toEqual([output.trim()]);

    await learner.press("Check");
    await learner.expectText(".verdict", /^Not solved yet.*Missing/);
    await learner.write(builtLesson("sum").views[sdk]!.exercises[0].solution!.text);
    await learner.press("Check");
    await learner.expectText(".verdict", /^Solved/);
  });
}

test("typing is checked, errors name their line, and the draft survives a reload", async ({
  learner,
}) => {
  await learner.open("playground?sdk=typescript");
  await learner.write("");
  await learner.page.keyboard.type("nowhere;");
  await learner.page.waitForSelector(".squiggly-error");

  await learner.run(`import beam from "beam/python";
const p = beam.Pipeline();
p.apply(beam.Create(["fig"])).apply("Weigh", beam.Map((fruit) => {
  throw new Error("too heavy");
}));
p.run();`);
  await learner.expectText(CONSOLE, /Line 4.*too heavy.*Step Weigh.*Element fig/);
  await learner.run(`\nconst deeper = () => 1 + deeper();\ndeeper();`);
  await learner.expectText(CONSOLE, /Line 2.*recursion/);
  await learner.run(`\n\nPromise.reject(new Error("unheard"));`);
  await learner.expectText(CONSOLE, /Line 3.*unheard/);

  await learner.open("playground");
  await learner.expectText(".view-lines", "unheard");
});

test("endless programs can be stopped, and none reaches the network or storage", async ({
  learner,
}) => {
  await learner.open("playground?sdk=typescript");
  await learner.run(`console.log("x"); for (;;) {}`);
  await learner.expectText(CONSOLE, /^x$/);
  await learner.press("Stop");
  await learner.expectText(".run-status", "Stopped");

  await learner.run(`for (let i = 1; ; i++) console.log(i);`);
  await learner.expectText(".run-status", "100,000 lines");
  await learner.press("Stop");
  await learner.expectText(CONSOLE, "100000The console is full");

  await learner.run(`for (const attempt of [() => fetch("${learner.page.url()}", { mode: "no-cors" }), () => indexedDB.open("a")]) {
  try { await attempt(); console.log("worked"); } catch { console.log("failed"); }
}`);
  await learner.expectText(CONSOLE, /^failedfailed$/);
});

test("search and running work with the network off", async ({ learner }) => {
  const host = await hostFolders({ "/school/": SITE_FOLDER });
  await learner.open("playground?sdk=python", `${host.origin}/school/`);
  await learner.expectText(".offline-badge", "Ready to work offline");
  host.close();

  await learner.open("playground", `${host.origin}/school/`);
  await learner.pressWithControl("k");
  await learner.page.keyboard.type("harbour bakery");
  await learner.expectText("dialog [aria-selected=true]", /^Sum/);
  await learner.page.keyboard.press("Enter");
  await learner.expectText("h1", "Sum");
  await learner.press("Run");
  await learner.expectText(".run-status", "Finished");
});
