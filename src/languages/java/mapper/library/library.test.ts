// Holds the stubs and the flavour to each other.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { editorDiagnostics } from "../../../../../tools/editor-diagnostics";
import { nodeMapper } from "../../../node";
import * as beam from "../../beam";
import * as schemas from "../../beam/schemas";
import * as jdk from "../../stdlib";
import { lineage } from "../types/relations";
import { classType } from "../types/types";
import { LIBRARY } from "./index";

/** They need a declaration, or a type argument other than `String`. The corpus has them. */
const SPECIAL =
  /^(TimerSpecs\.timer|\w+\.(as|register)|Collectors\.to(Collection|Map)|Mean\.\w+|Convert\.(to|fromRows))$/;

function spell(type) {
  switch (type.kind) {
    case "array":
      return `${spell(type.item)}[]`;
    case "class":
      return type.info.qualifiedName + (type.args.length > 0 ? `<${type.args.map(spell)}>` : "");
    default:
      return type.kind === "primitive" ? type.name : "String";
  }
}

/** A method that takes the receiver and the arguments, and returns the result. */
function useOf(member, index) {
  const { owner, name, isStatic, parameters, isVariadic, typeParameters = [] } = member;
  const ownerType = spell({ kind: "class", info: owner, args: owner.typeParameters });
  const types = parameters?.map((type, at) =>
    isVariadic && at === parameters.length - 1 ? type.item : type,
  );
  const list = types ? `(${types.map((_, at) => `a${at}`)})` : "";
  const explicit = typeParameters.length > 0 ? `<${typeParameters.map(spell)}>` : "";
  const isAbstract = owner.library.isOpen && !/Exception|Throwable|Error/.test(owner.name);
  const use =
    name === "new"
      ? `new ${ownerType}${list}`
      : `${isStatic ? owner.qualifiedName : "self"}.${explicit}${name}${list}`;
  const result = spell(member.returns ?? member.type);
  const declared = [
    `${ownerType} self`,
    ...(types ?? []).map((type, at) => `${spell(type)} a${at}`),
  ];
  const hasUnknown = (type) => type.kind === "unknown" || (type.args ?? []).some(hasUnknown);
  const returns = result !== "void" && !hasUnknown(member.returns ?? member.type);
  return name === "new" && isAbstract
    ? ""
    : `static ${returns ? result : "void"} use${index}(${declared}) { ${returns ? "return " : ""}${use}; }\n`;
}

test(
  "every stub has an implementation: a use of it maps to code that type-checks",
  { timeout: 120_000 },
  async () => {
    const members = [...LIBRARY.values()]
      .flatMap(({ fields, methods, constructors }) => [...fields, ...methods, ...constructors])
      .filter(({ owner, name }) => !SPECIAL.test(`${owner.name}.${name}`));
    const classes = [...LIBRARY.values()].map((info) => info.qualifiedName);
    const uses = [
      ...members.map(useOf),
      ...classes.map((type, at) => `static void take${at}(${type} self) {}\n`),
    ].join("");

    const mapped = await nodeMapper.map(uses, "java");

    const sourceLines = uses.split("\n");
    expect(
      mapped.problems?.map(
        ({ message, position }) => `${message}: ${sourceLines[position.line - 1]}`,
      ),
    ).toBeUndefined();
    const lines = mapped.code.split("\n");
    const faults = editorDiagnostics(mapped.code).map(
      ({ message, position }) =>
        `${lines[position.line - 1].slice(0, 80)} ${message.split("\n")[0]}`,
    );
    expect(faults).toEqual([]);
    expect(members.length).toBeGreaterThan(1000);
  },
);

const membersOf = ({ fields, methods, constructors }) => [...fields, ...methods, ...constructors];

/** What the stubs' templates name, as `jdk.Lists` and `jdk.Lists.get`. */
const TEMPLATED = new Set(
  [...LIBRARY.values()]
    .flatMap((info) => [
      info.library.spelling,
      ...membersOf(info).map(({ name, template }) => template?.replaceAll("$name", name)),
    ])
    .flatMap((template) => [...(template ?? "").matchAll(/(\b(?:beam|jdk|schemas)\.\w+)(\.\w+)?/g)])
    .flatMap(([whole, exported]) => [whole, exported]),
);

function sourcesIn(room) {
  const folder = new URL(`../../${room}/`, import.meta.url);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .map((path) => readFileSync(new URL(path, folder), "utf8"));
}

const EMITTERS = sourcesIn("mapper/emit");
const SOURCES = [...EMITTERS, ...sourcesIn("beam"), ...sourcesIn("stdlib")];

/** The names of a class and of those that it extends. */
function classNames(prototype) {
  return prototype && prototype !== Object.prototype
    ? [prototype.constructor.name, ...classNames(Object.getPrototypeOf(prototype))]
    : [];
}

/** A helper needs no stub. The mapper or the flavour uses it, in a file that names its class. */
function isHelper(name, value, member) {
  const use = new RegExp(`[."]${member}\\b`);
  const isUsedIn = (sources, owner) => sources.some((text) => owner.test(text) && use.test(text));
  if (Object.hasOwn(value, member)) {
    const isInstance = ![Object, Function].includes(value.constructor);
    const qualified = new RegExp(`\\b${isInstance ? "this" : name}\\.${member}\\b`);
    return isUsedIn(EMITTERS, new RegExp(`"${name}"`, "i")) || isUsedIn(SOURCES, qualified);
  }
  return isUsedIn(SOURCES, new RegExp(`\\b(${classNames(value.prototype).join("|")})\\b`));
}

test.each([
  ["beam/java", "beam", beam],
  ["beam/java/jdk", "jdk", jdk],
  ["beam/java/schemas", "schemas", schemas],
])("all that %s exports has a stub, or is a helper", (module, prefix, exports) => {
  const missing = Object.entries(exports).flatMap(([name, value]) => {
    const path = `${Object.values(jdk).includes(value) ? "jdk" : prefix}.${name}`;
    const stubs = [...LIBRARY.values()].filter(
      ({ outputName, library }) =>
        (outputName === name && library.module === module) ||
        library.spelling?.split("<")[0] === path,
    );
    const isEmitted = EMITTERS.some((source) => source.includes(`${prefix}("${name}")`));
    const isForRuntime = name === "inOwnWords";
    if (stubs.length === 0 && !TEMPLATED.has(path) && !isEmitted && !isForRuntime) {
      return [name];
    }
    // `Pipeline.begin()` gives the pipeline itself, which is thus a `PBegin` too.
    const guises = stubs
      .flatMap(({ methods }) => methods)
      .flatMap(({ template, returns }) => (template === "$0" && returns.info) || []);
    const declared = [...stubs, ...guises, LIBRARY.get("Object")]
      .flatMap((info) => lineage(classType(info)))
      .flatMap(({ info }) => membersOf(info).map((member) => member.name));
    const builtIn =
      typeof value === "function" ? ["length", "name", "prototype", "constructor"] : [];
    return [value, value.prototype ?? {}]
      .flatMap(Object.getOwnPropertyNames)
      .filter((member) => !builtIn.includes(member) && !declared.includes(member))
      .filter((member) => !TEMPLATED.has(`${path}.${member}`) && !isHelper(name, value, member))
      .map((member) => `${name}.${member}`);
  });

  expect(missing).toEqual([]);
});
