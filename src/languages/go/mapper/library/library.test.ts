import { expect, test } from "vitest";
import * as exported from "../../beam";
import { nodeMapper } from "../../../node";
import { BEAM_ROOT, PACKAGES } from "./index";

const flavour = { ...exported };
const declaring = Object.entries(PACKAGES).filter(([, { declarations }]) => declarations !== "");

function valuesIn(declarations) {
  const lists = declarations.matchAll(/^\s*(?:func|var|const) (\w+(?:, \w+)*)/gm);
  return [...lists].flatMap(([, names]) => names.split(", "));
}

test.for(declaring)("the flavour has all that %s declares", ([name, { declarations }]) => {
  const methods = [...declarations.matchAll(/^\s*func \(\*?(\w+).*?\) ([A-Z]\w*)/gm)];
  // Some types are only interfaces in the flavour, and have nothing to look into.
  const lacks = ([, type, method]) => {
    const owner = flavour[name][type];
    return owner !== undefined && !(method in (owner.prototype ?? owner));
  };

  expect(valuesIn(declarations).filter((each) => !(each in flavour[name]))).toEqual([]);
  expect(methods.filter(lacks).map(([declaration]) => declaration)).toEqual([]);
});

test.for(declaring)("every value of %s can be named", async ([, { path, declarations }]) => {
  const generics = [...declarations.matchAll(/func (\w+)\[/g)].map(([, name]) => name);
  const uses = valuesIn(declarations)
    .filter((name) => !generics.includes(name))
    .map((name) => `_ = library.${name}`);
  const source = `import library "${path.startsWith("beam") ? BEAM_ROOT : ""}${path}"\n${uses.join("\n")}`;

  expect((await nodeMapper.map(source, "go")).problems).toBeUndefined();
});
