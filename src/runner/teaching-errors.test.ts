import { describe, expect, it } from "vitest";
import * as model from "../model";
import { PLAIN_DIALECT } from "./plain-dialect";
import { runGraph } from "./plain-testing";
import { runProgram } from "./testing";

/** Applies `mistake` to `input` under the label "Culprit". */
function commit(input, mistake) {
  return runGraph((graph) => {
    const source = typeof input === "function" ? input(graph) : model.create(graph, input);
    return graph.apply("Culprit", () => mistake(source));
  });
}

const stream = (graph) => model.testStream(graph, []);
const inMinutes = (input) => model.windowInto(input, { windowFn: model.fixedWindows(60_000) });
const countAll = (input) => model.combineGlobally(input, model.counting(), { hasDefault: true });

function readSingleton(input) {
  const view = model.singletonView(input);
  return model.map(input, (_, context) => context.sideInput(view), { sideInputs: [view] });
}

function emitThenChange(_element, context) {
  const list = [];
  context.emit(list);
  list.push(1);
}

describe("a mistake names its step and says what to do", () => {
  it.each([
    ["returned a string", ["ab"], (input) => model.flatMap(input, (text) => text)],
    ["returned 1, which is not iterable", [1], (input) => model.flatMap(input, (n) => n)],
    ["needs key-value pairs", [1], model.groupByKey],
    ["adds up numbers", [["a", "1"]], (input) => model.combinePerKey(input, model.summing())],
    ["changed its input", [{ n: 1 }], (input) => model.map(input, (row) => row.n++)],
    ["changed its input", [[[1]]], (input) => model.map(input, (row) => row[0].push(2))],
    ["changed an output", [1], (input) => model.parDo(input, { process: emitThenChange })],
    ["needs exactly one element", [1, 2], readSingleton],
    ["async function", [1], (input) => model.map(input, async (n) => n)],
    ["async function", [1], (input) => model.filter(input, async () => false)],
    ["async function", [1], (input) => model.flatMap(input, async (n) => [n])],
    ["async function", [1], (input) => model.forEach(input, async () => {})],
    ["which is no partition", [5], (input) => model.partition(input, 2, (n) => n)[0]],
    ["No file matches", [], (input) => model.readText(input.graph, "absent.txt")],
    ["gives a default for empty input", [1], (input) => countAll(inMinutes(input))],
    ["that window never ends", stream, model.groupByKey],
    ["unlike windows", [1], (input) => model.flatten(input.graph, [input, inMinutes(input)])],
    [
      "trigger can finish",
      [1],
      (input) => countAll(model.windowInto(input, { trigger: { kind: "afterCount", count: 2 } })),
    ],
  ])("%s", (message, input, mistake) => {
    const { problem } = commit(input, mistake);
    expect(problem.message).toContain(message);
    expect(problem.step.name).toBe("Culprit");
    expect(problem.hint).toBeTruthy();
  });

  it("gives the element that an exception was thrown for", () => {
    const { problem } = commit([{ n: 1 }], (input) => model.map(input, (row) => row.a.b));
    expect(problem).toMatchObject({
      message: expect.stringMatching(/^TypeError/),
      element: '{"n":1}',
    });
  });

  it("blames the step that changed an element, not the one that passed it on", () => {
    const passedOn = (graph) => model.filter(model.create(graph, [[1]]), () => true);
    const { problem } = commit(passedOn, (input) => model.map(input, (list) => list.pop()));
    expect(problem.step.name).toBe("Culprit");
  });

  it("does not let an earlier step's try block swallow a later step's failure", () => {
    const process = (element, context) => {
      try {
        context.emit(element);
      } catch {}
    };
    const guarded = (graph) => model.parDo(model.create(graph, [null]), { process });
    const { problem } = commit(guarded, (input) => model.map(input, (row) => row.field));
    expect(problem.step.name).toBe("Culprit");
  });

  it("refuses a repeated label", () => {
    const { problem } = runGraph((graph) => {
      graph.apply("Twin", () => model.create(graph, []));
      return graph.apply("Twin", () => model.create(graph, []));
    });
    expect(problem.message).toContain('"Twin" is already in use');
  });
});

describe("advice that lets the run go on", () => {
  const messages = ({ warnings }) => warnings.map(({ message }) => message);

  it("points out a pipeline that is never run", () => {
    const run = runProgram(() => model.create(new model.Graph(PLAIN_DIALECT), [1]));
    expect(messages(run)).toEqual(["This pipeline was built but never run."]);
  });

  it("points out windows over elements without timestamps", () => {
    expect(messages(commit([1, 2], inMinutes))).toEqual([
      expect.stringContaining("has a timestamp"),
    ]);
  });

  it("warns once, where the SDK itself splits a string or tolerates a change", () => {
    const run = runProgram(() => {
      const graph = new model.Graph({
        ...PLAIN_DIALECT,
        stringsAreIterable: true,
        mutation: "warning",
      });
      const words = model.map(model.create(graph, [["ab"], ["c"]]), (list) => list.pop());
      model.printEach(model.flatMap(words, (word) => word));
      graph.run();
    });
    expect(run.lines.sort()).toEqual(["a", "b", "c"]);
    expect(messages(run).sort()).toEqual([
      "A flat map returned a string, so each character became an element.",
      "This step changed its input element.",
    ]);
  });
});

it("runs a snippet that has no run(), and prints its last collection", () => {
  const snippet = () => countAll(model.create(new model.Graph(PLAIN_DIALECT), [7, 8]));
  expect(runProgram(snippet, { snippet: true })).toMatchObject({ lines: ["2"], warnings: [] });
});
