import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test, WITH_TOUCH } from "./support/school";

test.use(WITH_TOUCH);

const PLAYGROUND = "playground?sdk=typescript";

async function start(school, code) {
  await school.write(code);
  await school.button("Run").click();
}

async function expectStatus(school, status) {
  await expect(school.status).toHaveAttribute("data-status", status);
}

async function expectNextRunWorks(school) {
  await start(school, `console.log("next", 1 + 1)`);
  await expect(school.console).toHaveText("next 2");
}

test("errors name the learner's line, and a click goes there", async ({ school, page }) => {
  await school.open(PLAYGROUND);

  await test.step("a syntax error", async () => {
    await start(school, `const a = 1;\nconst b = ;\n`);
    await school.button("Line 2").click();
    await page.keyboard.type("40");
    await school.expectCode("const b = 40;");
  });

  await test.step("an exception, with its step and element", async () => {
    await start(
      school,
      `import beam from "beam/python";
const p = beam.Pipeline();
p.apply(beam.Create(["fig"])).apply("Weigh", beam.Map((fruit) => {
  throw new Error("too heavy");
}));
p.run();`,
    );
    await expect(school.console).toContainText(/Line 4.*too heavy.*Step Weigh.*Element '?fig/);
  });

  await test.step("a timer's error and an unhandled rejection", async () => {
    await start(school, `setTimeout(() => {\n  throw new Error("in a timer");\n}, 5);`);
    await expect(school.console).toContainText(/Line 2.*in a timer/);
    await start(school, `\n\nPromise.reject(new Error("unheard"));`);
    await expect(school.console).toContainText(/Line 3.*unheard/);
  });

  await test.step("an unknown import", async () => {
    await start(school, `import _ from "lodash";\nconsole.log(_);`);
    await expect(school.console).toContainText(/Line 1.*"lodash".*beam\/java.*spark/);
  });

  await test.step("source nested beyond what the compiler can take", async () => {
    await start(school, `${"[".repeat(100_000)}${"]".repeat(100_000)}`);
    await expectStatus(school, /invalid|failed/);
    await expectNextRunWorks(school);
  });
});

test("an endless loop can be stopped, or runs into the time limit", async ({ school, page }) => {
  await school.open(PLAYGROUND);
  await start(school, `console.log("x"); for (;;) {}`);
  await expect(school.console).toHaveText("x");
  await expectStatus(school, "running");
  await page.getByLabel("Time limit").selectOption({ index: 0 });
  await school.button("Stop").click();
  await expectStatus(school, "stopped");
  await expect(school.console).toHaveText("x");
  await expectNextRunWorks(school);

  await start(school, `console.log("so far"); for (;;) {}`);
  await expectStatus(school, "timed-out");
  await expect(school.console).toContainText(/so far.*time limit/);
  await school.expectCode("so far");
});

test("a program cannot reach the network, the page or its storage", async ({ school }) => {
  let connections = 0;
  const server = createServer((_request, response) => response.end("0"));
  server.on("connection", () => connections++);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${server.address().port}`;

  const attempts = {
    fetch: `fetch("http://${host}", { mode: "no-cors" })`,
    request: `{ const r = new XMLHttpRequest(); r.open("GET", "http://${host}", false); r.send(); }`,
    socket: `new Promise((onopen, onerror) => Object.assign(new WebSocket("ws://${host}"), { onopen, onerror }))`,
    script: `importScripts("http://${host}/a.js")`,
    module: `{ importScripts(URL.createObjectURL(new Blob(['self.loading = import("http://${host}/a.js")'], { type: "text/javascript" }))); return self.loading; }`,
    page: "parent.document.title",
    localStorage: "localStorage.length",
    indexedDB: `indexedDB.open("a")`,
    caches: `caches.open("a")`,
  };
  const lines = Object.entries(attempts).map(
    ([name, attempt]) =>
      `try { await (() => ${attempt})(); console.log("${name} worked"); } catch { console.log("${name} failed"); }`,
  );
  await school.open(PLAYGROUND);
  const output = await school.run([...lines, "console.log(origin);"].join("\n"));
  server.close();

  expect(output).toEqual([...Object.keys(attempts).map((name) => `${name} failed`), "null"]);
  expect(connections).toBe(0);
});

test("printed markup is text, and forged messages do no harm", async ({ school, page }) => {
  await school.open(PLAYGROUND);
  const markup = `<img src=x onerror="document.title='owned'">`;
  const output = await school.run(`
const forge = (message) => postMessage(JSON.stringify(message) + "\\n");
for (const junk of [null, 1, {}, [], "", "{\\n", "null\\n", new ArrayBuffer(8)]) postMessage(junk);
forge({ type: "output", level: { toString: 1 } });
forge({ type: "warning", problem: { message: {}, position: { line: -1 } } });
forge({ type: "end", status: "owned", problems: null });
forge({ type: "progress", pipeline: 1e9, counts: [1] });
forge({ type: "graph", pipeline: 0, graph: { steps: [], transforms: [{ id: 0, parent: 0, label: "", userDefined: true }] } });
console.log(${JSON.stringify(markup)});`);
  expect(output).toEqual([markup]);
  await expectStatus(school, "finished");
  await expect(school.console.locator("img")).toHaveCount(0);

  await start(school, "for (;;) postMessage(0);");
  await expect(school.console).toContainText("flooded the page");
  await expectNextRunWorks(school);
  await expect(page).not.toHaveTitle("owned");
});

for (const [part, files] of Object.entries({
  "the compiler": /esbuild.*\.wasm$/,
  "the compiler's worker": /compiler-worker.*\.js$/,
  "the sandbox": /sandbox-worker.*\.js$/,
})) {
  test(`if ${part} does not load, Retry loads it`, async ({ school, context }) => {
    await context.route(files, (route) => route.abort());
    await school.open(PLAYGROUND);
    await start(school, `console.log("at last")`);
    await expect(school.console).toContainText("did not load");

    await context.unroute(files);
    await school.button("Retry").click();
    await expect(school.console).toHaveText("at last");
  });
}
