import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../../model/limits";
import { EventBudget } from "./event-budget";
import { Inbox } from "./inbox";
import { encodeMessage } from "./message";

const output = (text) => ({ type: "output", level: "output", text });
const read = (...messages) => new Inbox().read(messages.map(encodeMessage));

const source = { id: 0, kind: "source", transform: 0, inputs: [], sideInputs: [], random: false };
const graph = (change = {}) => ({
  type: "graph",
  pipeline: 0,
  graph: {
    transforms: [{ id: 0, label: "Create", userDefined: false }],
    steps: [{ ...source, outputs: [{ collection: 0 }] }],
    printing: "beam.Map(print)",
    ...change,
  },
});

test("a sound message arrives as it was sent", () => {
  const messages = [output('a\n"b"'), output(""), graph(), { type: "file", path: "a", text: "b" }];
  expect(read(...messages)).toEqual(messages);
});

test.each([
  ["an unknown level", { ...output("a"), level: "<b>" }],
  ["a problem that is not text", { type: "warning", problem: { message: {} } }],
  ["a vast pipeline number", { type: "progress", pipeline: 1e9, counts: [] }],
  ["its own parent", graph({ transforms: [{ id: 0, parent: 0, label: "", userDefined: true }] })],
  ["its own input", graph({ steps: [{ ...source, inputs: [0], outputs: [{ collection: 0 }] }] })],
  ["a step of no transform", graph({ transforms: [] })],
])("a message with %s is dropped", (_, message) => {
  expect(read(message, output("next"))).toEqual([output("next")]);
});

test("nothing that a worker can send throws", () => {
  const types = fc.constantFrom("output", "warning", "file", "graph", "trace", "end", "omitted");
  const forged = fc
    .tuple(types, fc.object())
    .map(([type, rest]) => encodeMessage({ ...rest, type }));
  const anything = fc.oneof(
    forged,
    fc.anything(),
    fc.json().map((json) => `${json}\n`),
  );
  fc.assert(
    fc.property(fc.array(anything), (messages) => Array.isArray(new Inbox().read(messages))),
    { seed: 1 },
  );
});

test("nothing counts after the end", () => {
  expect(read({ type: "end", status: "finished", problems: [] }, output("late"))).toEqual([]);
});

test("a long line is cut once, though both sides apply the limits", () => {
  const full = "x".repeat(LIMITS.consoleLineCharacters);
  expect(read(output(full))).toEqual([output(full)]);
  const sent = new EventBudget().admit(output(`${full}yyy\nz`));
  expect(read(sent)).toEqual([output(`${full}… 3 more characters\nz`)]);
});

test("the limits hold for a worker that ignores them", () => {
  const manyLines = new Inbox();
  const [{ text }] = manyLines.read([encodeMessage(output("\n".repeat(LIMITS.consoleLines + 4)))]);
  expect([text.split("\n").length, manyLines.omittedLines]).toEqual([LIMITS.consoleLines, 5]);

  const longLines = Array(3000).fill(output("x".repeat(10_000)));
  expect(read(...longLines, output("short"))).toHaveLength(
    Math.floor(LIMITS.consoleBytes / 10_000),
  );
});

test("too many files give one warning", () => {
  const events = read(...Array(1500).fill({ type: "file", path: "a", text: "" }));
  expect(events.slice(999).map(({ type }) => type)).toEqual(["file", "warning"]);
});
