import { expect, test } from "vitest";
import { faultsOfFailure } from "./judge-failure";
import { formatRecord, parseRecord } from "./record";

const at = (line) => ({ line, column: 1 });

function firstFault(language, real, phase, problem) {
  const status = phase === "compile" ? "rejected" : "failed";
  const ours = { status, phase, lines: [], problems: [{ position: at(2), ...problem }] };
  return faultsOfFailure({ language, source: "a\nb\nc\n" }, real, ours)[0];
}

const NOT_SERIALIZABLE = {
  phase: "construct",
  error: "IllegalArgumentException: unable to serialize",
  cause: "NotSerializableException: Rule",
};
const COMPILE_ERROR = { phase: "compile", line: 2, error: "missing return statement" };
const NAME_ERROR = { phase: "run", line: 2, error: "NameError: name 'n' is not defined" };
const PANIC = { phase: "run", error: "panic", cause: "assignment to entry in nil map" };

test.for([
  ["java", NOT_SERIALIZABLE, "construct", { message: "IllegalArgumentException: no" }],
  ["java", NOT_SERIALIZABLE, "construct", { message: "java.io.NotSerializableException: Rule" }],
  ["java", COMPILE_ERROR, "compile", { kind: "invalid", message: "It lacks a return" }],
  ["python", NAME_ERROR, "compile", { kind: "invalid", message: "NameError: n" }],
  ["go", PANIC, "run", { message: "panic: Assignment to entry in a map that is nil" }],
])("%s: %j agrees with %s %j", (row) => expect(firstFault(...row)).toBeUndefined());

test.for([
  [/phases/, "java", NOT_SERIALIZABLE, "run", { message: "NotSerializableException" }],
  [/does not name/, "java", NOT_SERIALIZABLE, "construct", { message: "It cannot be copied" }],
  [/unsupported/, "java", COMPILE_ERROR, "compile", { kind: "unsupported", message: "No" }],
  [/line 2/, "java", COMPILE_ERROR, "compile", { kind: "invalid", message: "", position: at(3) }],
  [/does not name/, "python", NAME_ERROR, "compile", { kind: "invalid", message: "No `n`" }],
  [/line 2/, "python", NAME_ERROR, "compile", { kind: "invalid", message: "", position: at(1) }],
  [/phases/, "python", { ...NAME_ERROR, error: "KeyError: 1" }, "compile", { kind: "invalid" }],
  [/no line/, "python", NAME_ERROR, "run", { message: "NameError", position: undefined }],
  [/JavaScript/, "python", NAME_ERROR, "run", { message: "NameError: n is not a function" }],
  [/not supported/, "python", NAME_ERROR, "run", { message: "NameError: not supported here" }],
  [/words in a row/, "go", PANIC, "run", { message: "panic: the map is nil" }],
])("%s for %s: %j against %s %j", ([fault, ...row]) => expect(firstFault(...row)).toMatch(fault));

test("a program that finishes here does not agree with a failure", () => {
  const ours = { status: "finished", phase: "run", lines: [], problems: [] };
  expect(faultsOfFailure({ language: "go", source: "" }, PANIC, ours)[0]).toMatch(/finished here/);
});

test.for([NOT_SERIALIZABLE, COMPILE_ERROR])("a record keeps %j", (failure) => {
  const result = { status: "failed", lines: [], failure };
  expect(parseRecord(formatRecord(result, "java"))).toEqual(result);
});
