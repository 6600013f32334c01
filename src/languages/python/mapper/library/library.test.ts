import { expect, test } from "vitest";
import * as flavour from "../../beam";
import * as stdlib from "../../stdlib";
import { isClass } from "../../stdlib/language/protocol";
import { canonicalPath, ENTRIES } from "./index";

test("every name in the tables is in the flavour, and is called as the table says", () => {
  const wrong = [...ENTRIES.values()].filter((entry) => {
    const path = entry.target.split(".");
    const name = path.pop();
    const root = entry.isStdlib ? stdlib : { ...flavour, beam: flavour.default };
    const owner = path.reduce((object, part) => object?.[part], root);
    if (entry.isConstant || !owner) {
      return !(name in Object(owner));
    }
    return typeof owner[name] !== "function" || isClass(owner[name]) !== entry.isClass;
  });
  expect(wrong.map(({ target }) => target)).toEqual([]);
});

test.for([
  ["apache_beam.transforms.core.Map", "apache_beam.Map"],
  ["apache_beam.window.Sessions", "apache_beam.transforms.window.Sessions"],
  ["apache_beam.io.textio.ReadFromText", "apache_beam.io.ReadFromText"],
  ["apache_beam.trigger.TimeDomain.WATERMARK", "apache_beam.TimeDomain.WATERMARK"],
])("%s is %s", ([path, expected]) => {
  expect(canonicalPath(path)).toBe(expected);
});
