import { expect, test } from "vitest";
import { Trait } from "../../../src/languages/python/mapper/library/compiled";
import compile from "./index";

const HEADER = `"""Fruit."""
from typing import Any, Callable
from _markers import Ignored, PassedOn
`;

const compileFruit = (text) => compile({ "fruit.pyi": HEADER + text });

test("conventions follow from the syntax, and only the editor's part has the documentation", async () => {
  const { library, declarations } = await compileFruit(`
class Pear:
    """A pear."""
def pick(n: Any, tool: Ignored[Any] = None, *, key: Callable[[Any], Any] = ...) -> Pear:
    """Picks some."""
def each(fn: Callable[[Any, Any], Any], *args: PassedOn, **kwargs: PassedOn) -> None:
    """Visits them all."""
`);
  const { optional, ignored, option, takesFunction } = Trait;
  expect(library.members.fruit.pick).toEqual({
    role: "function",
    parameters: { n: 0, tool: ignored | optional, key: option | takesFunction | optional },
    type: "fruit.Pear",
  });
  expect(library.members.fruit.each).toMatchObject({ restAt: 1, passesOnAfter: 2 });
  expect(JSON.stringify(library)).not.toContain("Picks");
  expect(declarations.fruit).toContainEqual({
    name: "pick",
    kind: "function",
    signatures: ["def pick(n: Any, tool: Any = None, *, key: Callable[[Any], Any] = ...) -> Pear"],
    documentation: "Picks some.",
  });
});

test.for([
  ["def pick() -> None: ...", "fruit.pyi:4: `pick` needs a docstring"],
  ['class Pear:\n    """A pear."""\n    ripe: Any', "fruit.pyi:6: `ripe` needs a docstring"],
  ['def pick():\n    """Picks."""', "fruit.pyi:4: this needs a result type"],
  ['def pick(a: Option[Any]) -> None:\n    """Picks."""', "`Option` is not defined"],
])("refuses %j", async ([text, message]) => {
  await expect(compileFruit(`${text}\n`)).rejects.toThrow(message);
});
