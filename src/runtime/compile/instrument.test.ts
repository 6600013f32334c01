import { expect, test } from "vitest";
import { createNodeRuntime } from "../node";
import { runToEnd } from "../run-to-end";

const runtime = createNodeRuntime();
const cluster = { workers: 2, split: "singles", order: "given", seed: 1, chance: 1 };

async function bothWays(source) {
  const request = { source, language: "typescript", seed: 1 };
  const runs = [await runToEnd(runtime, request), await runToEnd(runtime, { ...request, cluster })];
  return runs.map(({ lines, outcome: { problems } }) => ({ lines, problems }));
}

test("a rewritten program means what it meant, and its functions read as they did", async () => {
  const [plain, rewritten] = await bothWays(`
    const log = (...all) => console.log(all.map(String).join(" "));
    const later = [];
    for (let i = 0; i < 2; i++) later.push(() => i);
    for (const [a] of [[7]]) if (a) later.push(() => a); else later.pop();
    const curry = (a) => (b) => ({ sum: a + b });
    class Base { constructor(public parts) {} }
    class Box extends Base {
      static #made = 0;
      #n = ++Box.#made;
      constructor(n) { const read = () => n; super([read]); }
      get n() { return this.#n + this.parts[0](); }
    }
    function* count(from, step = () => from) { log(yield step()); }
    try { throw 3; } catch (thrown) { later.push(() => thrown); }
    switch (1) { case 1: let inCase = 4; later.push(() => inCase); }
    outer: for (let i = 0; ; i++) { later.push(() => i); while (true) break outer; }
    var hoisted = () => typeof hoisted;
    log(later.map((f) => f()), curry(1)(2).sum, new Box(5).n, [...count(6)], hoisted());
    log((0, later)?.length, await Promise.resolve(later.length ? "yes" : later), curry);`);
  expect(plain.problems).toEqual([]);
  expect(plain.lines[1]).toBe("0,1,7,3,4,0 3 6 6 function");
  expect(rewritten).toEqual(plain);
});

test("an error keeps its line and column", async () => {
  const [plain, rewritten] = await bothWays(`const list = [];
    const add = (...all) => list.push(all);
    add(list, [1], { list }, list.first.second, new Map());`);
  expect(plain.problems).toMatchObject([{ position: { line: 3 } }]);
  expect(rewritten).toEqual(plain);
});
