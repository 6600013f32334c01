import { describe, expect, test } from "vitest";
import { LIMITS } from "../../model/limits";
import { runToEnd } from "../run-to-end";
import { createNodeRuntime } from "./index";

const runtime = createNodeRuntime();

function run(source, settings = {}) {
  return runToEnd(runtime, { source, language: "typescript", seed: 1, ...settings });
}

describe("a program", () => {
  test("runs until its promises and timers are done", async () => {
    const { lines, outcome } = await run(`
      const ticker = setInterval(() => { console.log("tick"); clearInterval(ticker); }, 1);
      setTimeout(async () => { await null; setTimeout(console.log, 5, "last"); }, 20);
      clearTimeout(setTimeout(() => console.log("never"), 1e6));
      console.log(await Promise.resolve("first"));`);
    expect(lines).toEqual(["first", "tick", "last"]);
    expect(outcome.status).toBe("finished");
  });

  test("logs at three levels, and prints values in full", async () => {
    const { events } = await run(`console.info(new Map([[1n, new Set("a")]]));
      console.warn("careful"); console.group(); console.error("no");`);
    expect(events).toEqual([
      { type: "output", level: "output", text: "Map(1) { 1n => Set(1) { 'a' } }" },
      { type: "output", level: "warning", text: "careful" },
      { type: "output", level: "error", text: "  no" },
    ]);
  });

  test("draws random numbers from its seed", async () => {
    const draw = async (seed) => (await run("console.log(Math.random())", { seed })).lines;
    expect(await draw(7)).toEqual(await draw(7));
    expect(await draw(7)).not.toEqual(await draw(8));
  });

  test("keeps the names of classes and functions that shadow others", async () => {
    const { lines } = await run(`class A {} function f() {}
      { class A { static self = A } function f() {} console.log(A.name, f.name); }`);
    expect(lines).toEqual(["A f"]);
  });

  test("leaves nothing behind for the next", async () => {
    await run("globalThis.left = 1; Array.prototype.map = null");
    expect((await run("console.log(typeof left, [1].map(String))")).lines).toEqual([
      "undefined [ '1' ]",
    ]);
  });

  test("may import in every way, anywhere, and export", async () => {
    const { lines } = await run(`
      console.log(Pair.of(1, 2), java.KV === Pair, beam.Map === again.Map);
      import { KV as Pair, type PCollection } from "beam/java";
      import * as java from "beam/java";
      import beam, * as again from "beam/python";
      import "beam/go";
      export const text = \`
import nothing from "nowhere";\`;
      export default class {}
      console.log((await import("beam/java")).KV === require("beam/java").KV, text.length);`);
    expect(lines).toEqual(["KV{1, 2} true true", "true 31"]);
  });
});

describe("a fault", () => {
  test.each([
    ["thrown at the top", `\n\n  throw new Error("x");`, "Error: x", 3],
    ["in a timer", `setTimeout(() => {\n  null.x;\n});`, "TypeError", 2],
    ["in a promise that nobody awaits", `async function f() {\n  y;\n}\nf();`, "ReferenceError", 2],
    ["below types", `interface A {\n  a: 1;\n}\ntype B = A;\nJSON.parse("{");`, "SyntaxError", 5],
    ["from endless recursion", `\nconst f = () => f();\nf();`, "RangeError", 2],
  ])("%s names the learner's line", async (_, source, message, line) => {
    const { outcome } = await run(source);
    expect(outcome.status).toBe("failed");
    expect(outcome.problems).toMatchObject([
      { message: expect.stringContaining(message), position: { line } },
    ]);
  });

  test("in a step names the step and the element", async () => {
    const { outcome } = await run(`import beam from "beam/python";
      const p = beam.Pipeline();
      p.apply(beam.Create([1, 2])).apply("Check", beam.Map((n) => {
        if (n === 2) throw new Error("no twos");
      }));
      p.run();`);
    expect(outcome.problems).toMatchObject([
      { position: { line: 4 }, step: { name: "Check" }, element: "2" },
    ]);
  });

  test("in a mapped program names the original line", async () => {
    const source = "# A comment\n\n\ndef divide(a, b):\n    return a // b\n\n\ndivide(1, 0)\n";
    const { outcome } = await run(source, { language: "python" });
    expect(outcome.problems).toMatchObject([{ position: { line: 5 } }]);
  });

  test("of syntax has its column counted as an editor counts", async () => {
    const { outcome, lines } = await run(`console.log(1);\nconst a = "🍅é" +;`);
    expect(outcome).toMatchObject({
      status: "invalid",
      problems: [{ position: { line: 2, column: 18 } }],
    });
    expect(lines).toEqual([]);
  });

  test("in the imports is reported in full, with what there is, before anything runs", async () => {
    const { outcome, lines } = await run(`console.log(fs, Cout);
      import fs from "constructor";
      import { Cout } from "beam/java";`);
    expect(lines).toEqual([]);
    expect(outcome.status).toBe("invalid");
    expect(outcome.problems).toMatchObject([
      { position: { line: 2 }, hint: expect.stringMatching(/beam\/go.*beam\/java.*apache-beam/) },
      { position: { line: 3 }, hint: expect.stringContaining("Count") },
    ]);
  });
});

describe("a snippet", () => {
  test("is given its imports and its run, and shows its last collection", async () => {
    const source = `Pipeline.create().apply(Create.of("a", "a")).apply(Count.perElement());`;
    expect((await run(source, { snippet: "java" })).lines).toEqual(["KV{a, 2}"]);
    expect((await run(source)).outcome.status).toBe("failed");
  });

  test("that needs a name from elsewhere is incomplete", async () => {
    const { outcome } = await run("words.apply(Count.perElement());", { snippet: "java" });
    expect(outcome.status).toBe("incomplete");
  });
});

describe("past a limit", () => {
  test("an endless loop can be stopped once its output has come", async () => {
    const request = { source: `console.log("x"); for (;;) {}`, language: "typescript", seed: 1 };
    const seen = [];
    const handle = runtime.run(request, (events) => {
      seen.push(...events);
      handle.stop();
    });
    expect((await handle.outcome).status).toBe("stopped");
    expect(seen).toMatchObject([{ text: "x" }]);
  });

  test("a run can be stopped before it has compiled", async () => {
    const request = { source: "console.log(1)", language: "typescript", seed: 1 };
    const { outcome, lines } = await runToEnd(runtime, request, AbortSignal.abort());
    expect([outcome.status, lines]).toEqual(["stopped", []]);
  });

  test.each(["for (;;) {}", "await new Promise(() => {})", "setInterval(() => {}, 1)"])(
    "%s times out",
    async (source) => {
      const { outcome } = await run(source, { timeLimitMilliseconds: 300 });
      expect(outcome.status).toBe("timed-out");
    },
  );

  test("lines are counted and not kept", async () => {
    const { lines, outcome } = await run("for (let i = 0; i < 100_123; i++) console.log(i)");
    expect(lines).toHaveLength(LIMITS.consoleLines);
    expect(outcome).toMatchObject({ status: "finished", omittedLines: 123 });
  });

  test("running out of memory keeps the output, and the next run works", async () => {
    const small = createNodeRuntime({ memoryMegabytes: 48 });
    const request = (source) => ({ source, language: "typescript", seed: 1 });
    const hog = `console.log("before"); const all = []; for (;;) all.push(Array(1e5).fill(0));`;
    const { lines, outcome } = await runToEnd(small, request(hog));
    expect([outcome.status, lines]).toEqual(["out-of-memory", ["before"]]);
    expect((await runToEnd(small, request("console.log(1)"))).lines).toEqual(["1"]);
  });

  test("a program or a data file is refused, and one just within it runs", async () => {
    const statusOf = async (...call) => (await run(...call)).outcome.status;
    expect(await statusOf(" ".repeat(LIMITS.sourceBytes))).toBe("finished");
    expect(await statusOf(" ".repeat(LIMITS.sourceBytes + 1))).toBe("invalid");
    const files = { "big.txt": "x".repeat(LIMITS.dataFileBytes + 1) };
    expect(await statusOf("", { files })).toBe("invalid");
  });
});
