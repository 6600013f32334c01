import { readdirSync, readFileSync } from "node:fs";
import { sep } from "node:path";
import { describe, expect, test } from "vitest";
import realNames from "../../real-names/lists/java.json";
import compileJava from "./index";
import { readStubs } from "./read";

const HOME = new URL("../../../src/languages/java/stubs/", import.meta.url);

const stubs = Object.fromEntries(
  readdirSync(HOME, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".java"))
    .map((path) => path.replaceAll(sep, "/"))
    .map((path) => [path, readFileSync(new URL(path, HOME), "utf8")]),
);

test("a stub is marked as ours exactly when its name is not a real one", async () => {
  const names = (await readStubs(stubs)).flatMap((stub) => [
    { owner: stub.outer?.qualifiedName ?? stub.packageName, stub },
    ...(stub.annotations.has("Ours") ? [] : stub.members).map((member) => ({
      owner: stub.qualifiedName,
      stub: member,
    })),
  ]);

  const wrong = names.filter(
    ({ owner, stub }) => stub.annotations.has("Ours") === !!realNames[owner]?.includes(stub.name),
  );

  expect(wrong.map(({ owner, stub }) => `${owner}.${stub.name}`)).toEqual([]);
  expect(names.length).toBeGreaterThan(1000);
});

describe("the compiler", () => {
  const compile = (members) =>
    compileJava({
      "annotations.java": stubs["annotations.java"],
      "box.java": `package toys;\n/** Holds one. */\nclass Box<T> {\n${members}\n}\n/** Has no room. */\nclass Full {}`,
    });

  test("keeps documentation for the editor, and conventions for the mapper", async () => {
    const { library, declarations } = await compile(`
      /** Takes it out. */
      @Nullable @TypeScript("jdk.open($this, $key)") T take(int key) throws Full;`);

    expect(library.toys[0].methods).toEqual([
      ["take", "int T", "jdk.open($0, $1)", { mayGiveNull: true, throws: ["Full"] }],
    ]);
    expect(declarations["toys.Box"]).toEqual([
      {
        name: "take",
        kind: "method",
        signatures: ["T take(int key) throws Full"],
        documentation: "Takes it out.",
      },
    ]);
  });

  test.each([
    ["T take();", "take is not documented"],
    ["/** */ class Lid {}", "Lid is not documented"],
    ["/** Takes. */ Toy take();", "no stub declares Toy"],
    ["/** Takes. */ @Nulable T take();", "there is no @Nulable"],
    ['/** Takes. */ @TypeScript("$key") T take();', "$key means nothing in take"],
    ["/** Sizes. */ int width, height;", "this is not one class or member"],
  ])("refuses %s", async (members, message) => {
    await expect(compile(members)).rejects.toThrow(`box.java:4: ${message}`);
  });
});
