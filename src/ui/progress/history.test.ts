import { expect, test } from "vitest";
import { isHistory, withEntry } from "./history";

const past = (source) => ({ source, language: "go", cause: "a test ran", time: 0 });
const after = (...sources) =>
  sources
    .map(past)
    .reduce(withEntry, [])
    .map(({ source }) => source);

test("it keeps the ten newest, each once", () => {
  expect(after(..."abcdefghijklk").join("")).toBe("kljihgfedc");
});

test("a huge draft is kept while it is the newest, and pushes out nothing", () => {
  const huge = "x".repeat(200_000);
  expect(after("a", huge)).toEqual([huge, "a"]);
  expect(after("a", huge, "b")).toEqual(["b", "a"]);
});

test.each(
  [null, {}, [null], [{ ...past("a"), language: "cobol" }], [{ ...past("a"), tab: {} }]].map(
    (value) => [value],
  ),
)("%j is not taken for a history", (value) => expect(isHistory(value)).toBe(false));
