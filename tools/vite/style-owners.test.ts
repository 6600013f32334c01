import { expect, test } from "vitest";
import { findCollisions, readSheets } from "./style-owners";

const faults = (a, b) =>
  findCollisions({ "theme/controls.css": ".button.small {}", "a/a.css": a, "b/b.css": b }).join(
    "\n",
  );

test("the page's own sheets do not collide", () => {
  expect(findCollisions(readSheets("src/ui"))).toEqual([]);
});

test.each([
  [".stop {}", ".stop {}", /b.css:1: .stop is also styled by a\/a.css/],
  [".stop {}", "\n.bar .stop:enabled {}", /b.css:2: .stop is also styled/],
  [".stop {}", ".button.stop {}", /.stop is also styled/],
  [".stop {}", ".bar.stop {}", /.stop is also styled/],
  [".one .title {}", "@media (width < 9px) { .two :is(.title) {} }", /.title is also styled/],
  [".stop {}", ".bar { & .stop {} }", /.stop is also styled/],
  ["", ".button.small {}", /reaches the whole page/],
  ["", "h2 {}", /reaches the whole page/],
  [".stop {}", "/* borrows: stop */ .stop {}", /reaches the whole page/],
  ["", "/* borrows: gone */", /no sheet has/],
  ["@keyframes spin {}", "@keyframes spin {}", /animation spin is also in/],
])("%j and %j collide", (a, b, fault) => expect(faults(a, b)).toMatch(fault));

test.each([
  [".one.warning {}", ".two.warning {}"],
  [".one .button.small {}", ".button.two {}"],
  ["/* borrows: stop */ .bar .stop {}", ".stop {}"],
])("%j and %j do not", (a, b) => expect(faults(a, b)).toBe(""));
