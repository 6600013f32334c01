import { expect, test } from "vitest";
import { keyPart, SavedRecords } from "./saved-records";

const isText = (value) => typeof value === "string";

function setUp(items = new Map()) {
  const troubles = new Set();
  const storage = {
    isFull: false,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, text) {
      if (this.isFull) throw new DOMException("No room.", "QuotaExceededError");
      items.set(key, text);
    },
  };
  const records = new SavedRecords(
    () => storage,
    (trouble) => troubles.add(trouble),
  );
  return { records, storage, items, troubles };
}

test.each([
  ["broken JSON", "{"],
  ["a later version", '{"version":2,"value":"theirs"}'],
  ["the wrong shape", '{"version":1,"value":5}'],
  ["null", "null"],
])("a record with %s is left as it is, and new work is saved beside it", (_, text) => {
  const { records, items, troubles } = setUp(new Map([["draft", text]]));
  expect(records.read("draft", isText)).toBeUndefined();
  records.write("draft", isText, "mine");
  expect(setUp(items).records.read("draft", isText)).toBe("mine");
  expect(records.keys("dr")).toEqual(["draft"]);
  records.write("draft", isText, undefined);
  expect([...items]).toEqual([["draft", text]]);
  expect([...troubles]).toEqual(["unreadable"]);
});

test("what does not fit stays in memory, even when another tab writes, until there is room", () => {
  const { records, storage, items, troubles } = setUp();
  storage.isFull = true;
  records.write("draft", isText, "mine");
  setUp(items).records.write("draft", isText, "theirs");
  records.refresh();
  expect(records.read("draft", isText)).toBe("mine");
  expect(records.unsavedKeys).toEqual(["draft"]);
  expect([...troubles]).toEqual(["full"]);

  storage.isFull = false;
  records.write("draft", isText, "mine, again");
  expect(records.unsavedKeys).toEqual([]);
});

test("a name cannot run into the next part of a key, or pass for a spare", () => {
  expect(keyPart("a:b~")).toBe("a%3Ab%7E");
});
