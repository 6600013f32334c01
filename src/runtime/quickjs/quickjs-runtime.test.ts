import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test, vi } from "vitest";
import { tryOnCluster } from "../../check/cluster";
import { createNodeRuntime } from "../node";
import { runToEnd } from "../run-to-end";
import { createQuickJsRuntime } from ".";
import { CompilerClient } from "./compiler-client";

const runtime = createQuickJsRuntime({ memoryMegabytes: 64 });
const run = (source, settings = {}, where = runtime) =>
  runToEnd(where, { source, language: "typescript", seed: 1, ...settings });

const folder = mkdtempSync(join(tmpdir(), "pipeschool-quickjs-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Tries `use` on Node's `process`, got in each way that works in a thread or in `node:vm`. */
const withProcess = (use) => `
  const ways = [
    () => globalThis.process,
    () => globalThis["req" + "uire"]("node:process"),
    () => console.log.constructor("return process")(),
    () => (async () => {}).constructor("return process")(),
    () => Object.getPrototypeOf(function* () {}).constructor("return process")().next().value,
  ];
  for (const way of ways) {
    try { const process = await way(); console.log(await (${use})); } catch { console.log("refused"); }
  }`;
const ALL_REFUSED = Array(5).fill("refused");

describe("a program has no rights", () => {
  test("to files", async () => {
    const [secret, made] = ["secret.txt", "made.txt"].map((name) => join(folder, name));
    writeFileSync(secret, "the solution");
    const fs = `process.getBuiltinModule("fs")`;
    const read = withProcess(`${fs}.readFileSync(${JSON.stringify(secret)}, "utf8")`);
    const write = withProcess(`${fs}.writeFileSync(${JSON.stringify(made)}, "")`);

    expect((await run(read, {}, createNodeRuntime())).lines).toContain("the solution");
    expect((await run(read)).lines).toEqual(ALL_REFUSED);
    expect((await run(write)).lines).toEqual(ALL_REFUSED);
    expect((await run(`import fs from "node:fs"; console.log(fs)`)).outcome.status).toBe("invalid");

    const throughBeam = await run(
      [
        "import apache_beam as beam",
        "with beam.Pipeline() as p:",
        `    p | beam.Create(["a"]) | beam.io.WriteToText(${JSON.stringify(made)}, shard_name_template="")`,
        "with beam.Pipeline() as p:",
        `    p | beam.io.ReadFromText(${JSON.stringify(secret)}) | beam.Map(print)`,
      ].join("\n"),
      { language: "python" },
    );
    expect(throughBeam).toMatchObject({ outcome: { status: "failed" }, lines: [] });
    expect(existsSync(made)).toBe(false);
  });

  test("to the network", async () => {
    let requests = 0;
    const server = createServer((_, response) => response.end(`${++requests}`));
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const address = `"http://127.0.0.1:${server.address().port}/"`;
    const fetching = `console.log(await (await fetch(${address})).text())`;
    try {
      expect((await run(fetching, {}, createNodeRuntime())).lines).toEqual(["1"]);
      expect((await run(fetching)).outcome.problems[0].message).toMatch(/fetch.*not defined/);
      const get = withProcess(`process.getBuiltinModule("http").get(${address})`);
      expect((await run(get)).lines).toEqual(ALL_REFUSED);
      expect(requests).toBe(1);
    } finally {
      server.closeAllConnections();
      server.close();
    }
  });

  test("to the environment, or to the engine's own functions", async () => {
    vi.stubEnv("MARKS_PASSWORD", "swordfish");
    expect((await run(withProcess("process.env.MARKS_PASSWORD"))).lines).toEqual(ALL_REFUSED);

    const { lines } = await run(`console.log(Object.getOwnPropertyNames(globalThis).join("\\n"))`);
    expect(lines).toContain("Array");
    expect(lines.filter((name) => /host|process|require|^std$|^os$/i.test(name))).toEqual([]);
  });

  test("to what an earlier run left", async () => {
    await run(`
      import { Create } from "beam/java";
      globalThis.left = Array.prototype.left = Create.left = "the solution";`);
    const { lines } = await run(`
      import { Create } from "beam/java";
      console.log(globalThis.left, [].left, Create.left);`);

    expect(lines).toEqual(["undefined undefined undefined"]);
  });

  test("to send what the schema does not know", async () => {
    const { events, outcome } = await run(`
      const { stringify } = JSON;
      JSON.stringify = () => stringify({ type: "end", status: "solved", problems: [] });
      console.log("x");`);

    expect(events).toEqual([]);
    expect(outcome.status).toBe("failed");
  });
});

describe("a limit ends one run, and the next is fine", () => {
  test.for([
    ["a loop", "for (;;) try { for (;;); } catch {}", "timed-out"],
    ["one long native call", `/(a+)+b/.test("a".repeat(100))`, "timed-out"],
    ["a wait", "await new Promise(() => {})", "timed-out"],
    [
      "a memory hog",
      "const a = []; for (;;) try { a.push(new Uint8Array(1e6)) } catch {}",
      "out-of-memory",
    ],
    ["recursion", "const f = () => [1].map(f); f()", "failed"],
    ["deep JSON", `JSON.parse("[".repeat(1e6))`, "failed"],
  ])("%s", async ([, source, status]) => {
    const timeLimitMilliseconds = status === "timed-out" ? 300 : 60_000;

    expect((await run(source, { timeLimitMilliseconds })).outcome.status).toBe(status);
    expect((await run("console.log(1)")).lines).toEqual(["1"]);
  });

  test("a program that the compiler cannot finish", async () => {
    const slow = createQuickJsRuntime({ compiler: new CompilerClient(4_000) });
    const doubling = Array.from({ length: 60 }, (_, n) => `a${n + 1} = a${n} + a${n}`);
    const { outcome } = await run(`enum E { a0 = "ab", ${doubling} }`, {}, slow);

    expect(outcome.status).toBe("invalid");
    expect(outcome.problems[0].message).toMatch(/compiler gave up/);
    expect((await run("console.log(1)", {}, slow)).lines).toEqual(["1"]);
  });
});

test.for([
  [
    "text",
    String.raw`console.log("a\0b\ud800é😀", new TextEncoder().encode("é\ud800").join(), new TextDecoder().decode(Uint8Array.of(195, 169, 255)), btoa("é"), atob("YQ=="))`,
  ],
  [
    "locales",
    `console.log((1234.5).toLocaleString("de"), ["b", "A", "a"].sort((a, b) => a.localeCompare(b)), ["a10", "a9"].sort(new Intl.Collator("en", { numeric: true }).compare), new Date(0).toLocaleDateString("en-GB", { timeZone: "UTC" }))`,
  ],
  [
    "clones",
    `const a = { m: new Map([[1, [2n]]]), d: new Date(0) }; a.a = a; const b = structuredClone(a); console.log(b.m, b.d, b.a === b, b.m === a.m)`,
  ],
  [
    "arithmetic",
    `const big = [0n, 1n, 7n, 2n ** 31n, 2n ** 32n - 1n, 2n ** 53n + 1n, 2n ** 63n, 2n ** 64n - 1n, 3n ** 70n].flatMap((n) => [n, -n]);
    for (const a of big) {
      console.log(Number(a), a.toString(16), ~a, [0, 1, 8, 31, 32, 33, 63, 64, 65, 128].map((n) => [BigInt.asIntN(n, a), BigInt.asUintN(n, a), a >> BigInt(n), a << BigInt(n)]).join());
      for (const b of big) console.log(a + b, a - b, a * b, b && a / b, b && a % b, a & b, a | b, a ^ b, a < b, a == Number(b));
    }
    for (const x of [0, 0.5, 1.005, 2.5, 0.1 + 0.2, 1e21, 1e-7, 5e-324, 2 ** 31, 2 ** 53, 123456.789].flatMap((x) => [x, -x])) {
      console.log(x, x.toFixed(2), x.toFixed(40), x.toPrecision(17), x.toExponential(3), x | 0, x >>> 0, x % 3, Math.round(x), Math.fround(x), Math.sqrt(x), BigInt(Math.trunc(x)));
    }`,
  ],
  [
    "patterns",
    String.raw`console.log(/(?<=a)\p{Lu}/du.exec("aB").indices[0], /[\p{L}--a]/v.test("b"))`,
  ],
  [
    "timers",
    `setTimeout(() => console.log(3), 20); const i = setInterval(() => { console.log(2); clearInterval(i) }); queueMicrotask(() => console.log(1))`,
  ],
  [
    "deep calls",
    `const f = (n) => n && 1 + f(n - 1); console.log(f(9000)); try { f(-1) } catch (error) { console.log(error.name, error instanceof RangeError) }`,
  ],
  ["an error in a timer", `setTimeout(() => {\n  throw new Error("late");\n})`],
  [
    "a rejection that nobody handles",
    `type A = 1;\n\nasync function main() {\n  await 1;\n  throw new Error("lost");\n}\nawait 2;\nmain();`,
  ],
  [
    "a rejection that is handled",
    `const f = async () => { throw 1 }; const p = f(); await 1; await p.catch(console.log); try { await f() } catch { console.log(f() .catch(() => {}) instanceof Promise) }`,
  ],
  [
    "a wrong import beside async code",
    `\nimport { Nothing } from "beam/java";\n(async () => Nothing)();`,
  ],
  [
    "SQL",
    `import { SparkSession } from "spark"; const spark = SparkSession.builder().getOrCreate(); spark.createDataFrame([{ a: 1 }]).createOrReplaceTempView("t"); spark.sql("SELECT COUNT(*) FROM t").show();`,
  ],
  [
    "Kio",
    `import { Kio } from "kio"; const kio = Kio.fromArguments([]); kio.parallelize(["a", "a"]).countByValue().forEach((kv) => console.log(kv)); kio.execute().waitUntilDone();`,
  ],
])("%s: as in V8", async ([, source]) => {
  const [v8, quickJs] = await Promise.all(
    [createNodeRuntime(), runtime].map(async (where) => {
      const { lines, outcome } = await run(source, {}, where);
      const problems = outcome.problems.map(({ message, position }) => [message, position?.line]);
      return { lines, status: outcome.status, problems };
    }),
  );

  expect(v8.lines.length + v8.problems.length).toBeGreaterThan(0);
  expect(quickJs).toEqual(v8);
});

test.for([
  ["(n) => n + 1", "steady"],
  ["() => seen++", "shared-state"],
])("on a cluster, %s is %s", async ([step, verdict]) => {
  const source = `import * as beam from "apache-beam";
    async function main() {
      let seen = 0;
      await beam.createRunner().run((root) => {
        root.apply(beam.create([1, 2, 3, 4, 5, 6])).map(${step}).map(console.log);
      });
    }
    main();`;
  const result = await tryOnCluster(runtime, { source, language: "typescript" }, { shrink: false });

  expect(result.verdict).toBe(verdict);
});
