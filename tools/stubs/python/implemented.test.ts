import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import real from "../../real-names/lists/python.json";
import * as flavour from "../../../src/languages/python/beam";
import { ENTRIES, LIBRARY, MEMBERS } from "../../../src/languages/python/mapper/library";
import * as stdlib from "../../../src/languages/python/stdlib";
import { isClass } from "../../../src/languages/python/stdlib/language/protocol";
import declarations from "../../../src/languages/python/stubs/compiled/declarations.json";
import { startSession } from "../../../src/runner/session";
import { sampleInstances } from "./samples";

// The names of the default export are named exports too.
const builtIns = Object.entries(flavour).filter(([name]) => !(name in flavour.default));
const FLAVOUR = { ...Object.fromEntries(builtIns), beam: flavour.default };
startSession({ seed: 1, emit() {}, locate: () => undefined });
const samples = sampleInstances();

function implementationOf({ target, isStdlib }) {
  const path = target.split(".");
  const name = path.pop();
  return [path.reduce((owner, part) => owner?.[part], isStdlib ? stdlib : FLAVOUR), name];
}

test("every function, class and constant of the stubs is implemented, and is called as they say", () => {
  const wrong = [...ENTRIES].filter(([, entry]) => {
    const [owner, name] = implementationOf(entry);
    if (entry.role === "constant" || !owner) {
      return !(name in Object(owner));
    }
    return typeof owner[name] !== "function" || isClass(owner[name]) !== (entry.role === "class");
  });
  expect(wrong.map(([path]) => path)).toEqual([]);
});

test("every method and attribute of the stubs is implemented", () => {
  const missing = Object.entries(LIBRARY.members).flatMap(([owner, members]) =>
    Object.entries(members)
      .filter(([, { role, isAbstract }]) => /method|attribute/.test(role) && !isAbstract)
      .filter(([name]) => !ENTRIES.has(`${owner}.${name}`) && !has(samples[owner], name))
      .map(([name]) => `${owner}.${name}`),
  );
  expect(missing).toEqual([]);
});

function has(sample, name) {
  return sample !== undefined && (name in sample || sample[name] !== undefined);
}

const EMIT = new URL("../../../src/languages/python/mapper/emit/", import.meta.url);
const emitSource = readdirSync(EMIT)
  .map((file) => readFileSync(new URL(file, EMIT), "utf8"))
  .join("");

/** A helper needs no stub, since no Python program names it: the mapper writes the name itself. */
function isHelper(name) {
  const last = name.split(".").pop();
  return emitSource.includes(`"${name}"`) || new RegExp(`(}|this)\\.${last}\\(`).test(emitSource);
}

/** Every export, and all that stands under it, by its dotted name. */
function exported(owner, prefix = "", constants = new Set()) {
  return Object.getOwnPropertyNames(owner)
    .filter((name) => !/^(_|(length|name|prototype|arguments|caller|default)$)/.test(name))
    .flatMap((name) => {
      const path = prefix + name;
      const value = constants.has(path) ? undefined : owner[name];
      const inner = Object(value) === value ? exported(value, `${path}.`, constants) : [];
      return inner.length > 0 && typeof value === "object" ? inner : [{ path, value }, ...inner];
    });
}

test.for([
  ["beam/python", FLAVOUR, false],
  ["beam/python/stdlib", stdlib, true],
])("every export of %s has a stub, or is a helper", ([, root, isStdlib]) => {
  const entries = [...ENTRIES.values()].filter((entry) => entry.isStdlib === isStdlib);
  const targets = new Set(entries.map(({ target }) => target));
  const constants = entries.filter(({ role }) => role === "constant").map(({ target }) => target);
  const all = exported(root, "", new Set(constants));
  // TypeScript may also reach a stub's value under a second name, and its instances' class.
  const stubbed = new Set([
    ...[...ENTRIES.values()]
      .filter(({ role }) => role !== "constant")
      .map(implementationOf)
      .map(([owner, name]) => owner?.[name]),
    ...Object.values(samples).map((sample) => sample.constructor),
  ]);
  const unstubbed = all.filter(
    ({ path, value }) =>
      !targets.has(path) && !stubbed.has(value) && !isHelper(path) && path !== "inOwnWords",
  );
  expect(unstubbed.map(({ path }) => path)).toEqual([]);
});

function membersOf(object) {
  const isShared = [null, Object.prototype, Array.prototype, Error.prototype].includes(object);
  return isShared
    ? []
    : [...Object.getOwnPropertyNames(object), ...membersOf(Object.getPrototypeOf(object))];
}

function declaredFor(path) {
  const base = MEMBERS.get(path)?.base;
  const own = declarations[path]?.map(({ name }) => name) ?? [];
  return base ? [...own, ...declaredFor(base)] : own;
}

// An object also has workings of its own, which go by names that the real class has not.
test("every member of an object that bears a real name has a stub, or is a helper", () => {
  const unstubbed = Object.entries(samples).flatMap(([path, sample]) =>
    membersOf(sample)
      .filter((name) => real[path]?.includes(name))
      .filter((name) => !declaredFor(path).includes(name) && !isHelper(`${path}.${name}`))
      .map((name) => `${path}.${name}`),
  );
  expect(unstubbed).toEqual([]);
});
