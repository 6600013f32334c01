import { expect, test } from "vitest";
import { createSearch } from "./search-index";

const lesson = (title, text) => ({ address: title, title, section: "", keywords: "", text });
const search = createSearch([
  lesson(
    "Sum",
    `${"Words that come first. ".repeat(20)}Unlike count, it takes beam.CombinePerKey(sum).`,
  ),
  lesson("Count", "How many elements there are."),
]);
const titles = (query) => search(query).map(({ title }) => title);

test("a title outranks a mention", () => {
  expect(titles("count")).toEqual(["Count", "Sum"]);
});

test.each(["CombinePerKey", "combineperkey", "combine per key", "combine_per_key", "combinep"])(
  "a transform is found as %s",
  (query) => expect(titles(query)).toEqual(["Sum"]),
);

test("the excerpt shows the match", () => {
  expect(search("unlike")[0].excerpt).toMatch(/^….*Unlike count/);
});
