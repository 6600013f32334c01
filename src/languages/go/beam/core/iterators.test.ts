import { expect, test } from "vitest";
import { newPointer } from "../../stdlib/language/structs";
import { CoGBK, GO_DIALECT, kv } from "./elements";
import { iterate } from "./iterators";

test("an iterator is read once, by loops and by calls alike", () => {
  const next = iterate([1, 2, 3]);
  const [first] = next;
  const second = newPointer(0);

  expect([first, next(second), second.value, [...next], next(second)]).toEqual([
    1,
    true,
    2,
    [3],
    false,
  ]);
});

test("an iterator gives a pair as its two parts, each converted", () => {
  const next = iterate([kv("a", 1), kv("b", 2)], [(key) => key.toUpperCase(), (value) => -value]);
  const [key, value] = [newPointer(""), newPointer(0)];
  next(key, value);

  expect([[key.value, value.value], ...next]).toEqual([
    ["A", -1],
    ["B", -2],
  ]);
});

test("a snapshot prints only the start of each group", () => {
  const group = new CoGBK("a", [[1, 2, 3], [4]]);
  expect(GO_DIALECT.format(GO_DIALECT.shortenGroup(group, 2))).toBe("(a,[1 2],[4])");
});
