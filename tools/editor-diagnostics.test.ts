import { expect, test } from "vitest";
import { flavourModules } from "../src/runtime/build/flavour-modules";
import { editorDiagnostics } from "./editor-diagnostics";

test("every module that a program can import has types", () => {
  const imports = [...flavourModules().keys()].map(
    (specifier, index) => `import * as m${index} from "${specifier}";`,
  );
  expect(editorDiagnostics(imports.join("\n"))).toEqual([]);
});

test("a learner need not annotate parameters or guard against null", () => {
  const source = `const twice = (n) => n * 2;
    let name: string = null;
    console.log(twice(new Map([["a", 1]]).get("a") + 1), name, await Promise.resolve([1].at(-1)));`;
  expect(editorDiagnostics(source)).toEqual([]);
});

test.each([
  ["an unknown module", `import { a } from "lodash";`, "TS2307"],
  ["an unknown name in a flavour", `import { Cout } from "beam/java";`, "Cout"],
  ["what the sandbox lacks", `document.title; `, "document"],
  [
    "a wrong element type",
    `import { Create, Filter, Pipeline } from "beam/java";
    Pipeline.create().apply(Create.of(1)).apply(Filter.by((n) => n.length > 1));`,
    "'length' does not exist on type",
  ],
])("%s is an error", (_, source, message) => {
  expect(editorDiagnostics(source)).toMatchObject([{ message: expect.stringContaining(message) }]);
});
