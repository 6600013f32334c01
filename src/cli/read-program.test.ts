import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { readProgram } from "./read-program";

const folder = mkdtempSync(join(tmpdir(), "pipeschool-read-"));
afterAll(() => rmSync(folder, { recursive: true }));

it.each([
  ["# -*- coding: cp1250 -*-\nprint('è')", "# -*- coding: utf-8 -*-\nprint('č')"],
  ["#!python\n# coding=latin-1\nx\u00a0= 'è'", "#!python\n# coding=utf-8\nx = 'è'"],
])("reads %j in the code page that it declares", (saved, source) => {
  const file = join(folder, "Main.PY");
  writeFileSync(file, saved, "latin1");
  expect(readProgram(file)).toEqual({ source, language: "python" });
});
