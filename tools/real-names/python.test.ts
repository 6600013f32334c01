import { expect, test } from "vitest";
import declarations from "../../src/languages/python/stubs/compiled/declarations.json";
import real from "./lists/python.json";

/** These modules come with neither Python nor the SDK. */
const FROM_ELSEWHERE = ["apache_beam", "log_elements", "log_elements.LogElements", "pytz"];

test("every public name in a stub is a real name", () => {
  const invented = Object.entries(declarations).flatMap(([owner, declared]) =>
    declared
      .filter(({ name }) => !real[owner]?.includes(name))
      .map(({ name }) => (owner ? `${owner}.${name}` : name))
      .filter((path) => !/(^|\.)_/.test(path)),
  );
  expect(invented.sort()).toEqual(FROM_ELSEWHERE);
});

test.for([
  ["", "sqlite3"],
  ["builtins", "bytearray"],
  ["str", "expandtabs"],
  ["apache_beam.io", "ReadFromParquet"],
  ["apache_beam.DoFn", "SetupContextParam"],
])("the list for '%s' has %s, which has no stub", ([owner, name]) => {
  expect(real[owner]).toContain(name);
  expect(declarations[owner].map((one) => one.name)).not.toContain(name);
});
