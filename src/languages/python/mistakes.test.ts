import { describe, expect, test } from "vitest";
import { createNodeRuntime } from "../../runtime/node";
import { runToEnd } from "../../runtime/run-to-end";
import { nodeMapper } from "../node";

// `#!` marks the line that the message must name.

const HEAD = "import apache_beam as beam\np = beam.Pipeline()\n";
const JAVASCRIPT = /undefined|is not a function|Cannot read|not supported here|\[object|NaN|=>/;

const runtime = createNodeRuntime();
const whole = (code) => `${HEAD}${code}\np.run()\n`;
const step = (values, transform) => `p | beam.Create(${values}) | beam.${transform} #!`;
const mapping = (values, body) => step(values, `Map(lambda x: ${body})`);
const doFn = (body, made = "F()") =>
  `class F(beam.DoFn):\n${body}\np | beam.Create([1]) | beam.ParDo(${made})`;

// prettier-ignore
const MISTAKES = {
  syntax: [
    ["def f(n) #!\n  return n", "SyntaxError: expected ':'", "with a colon"],
    ["for n in [1] #!\n  print(n)", "expected ':'", "with a colon"],
    ["if True:\n  pass\nelse #!\n  pass", "expected ':'", "`else` line"],
    ["if True:\n  pass\nelse if False: #!\n  pass", "SyntaxError", "`elif`"],
    ["if True { #!\n  print(1)\n}", "expected ':'", "no braces"],
    ["x = 1\nif x = 1: #!\n  pass", "SyntaxError", "`==`"],
    ["x = print(len('a') #!\ny = 2", "'(' was never closed", "add its `)`"],
    ["x = [1, 2) #!", "does not match", "with `]`"],
    ["print(1)) #!", "unmatched ')'", "remove it"],
    ["x = 'kelp #!\ny = 1", "unterminated string", "end the string"],
    ["x = [1,\n  2 3] #!", "forgot a comma", "put a comma"],
    ["x = p | beam.Create([1])\n  | beam.Map(print) #!", "SyntaxError", "put `(` and `)`"],
    ["x = 1\n  y = 2 #!", "IndentationError: unexpected indent", "align"],
    ["def f():\nreturn 1 #!", "IndentationError: expected an indented block", "indent this line"],
    ["print 'a' #!", "Missing parentheses", "print(...)"],
    ["x = True && False #!", "SyntaxError", "`and`"],
    ["n = 0\nn++ #!", "SyntaxError", "`+= 1`"],
    [step("[1]", "Map(x => x)"), "SyntaxError", "lambda x:"],
    [step("[(1, 2)]", "Map(lambda (k, v): v)"), "cannot be parenthesized", "MapTuple"],
    ["for n range(3): pass #!", "SyntaxError", "`for item in items:`"],
    ["x = 1 if True #!", "expected 'else'", "else b"],
    ["def f():\n  n = 1\n  global n #!", "prior to global declaration", "the top"],
    ["import apache-beam #!", "SyntaxError", "`_`"],
    ["print(**{}, 1) #!", "follows keyword argument unpacking", "move it"],
  ],
  names: [
    ["words = []\nprint(word) #!", "NameError: name 'word'", "did you mean `words`?"],
    ["p | Create([1]) #!", "NameError: name 'Create'", "`beam.Create`"],
    ["x = true #!", "NameError", "`True`"],
    [mapping("['a']", "re.split(' ', x)"), "NameError: name 're'", "add `import re`"],
    ["def f(x: List[int]): pass #!", "NameError: name 'List'", "from typing import List"],
    ["class A:\n  def same(self) -> A: pass #!", "NameError: name 'A'", "in quotes"],
    [`${step("[1]", "Map(twice)")}\ndef twice(n): pass`, "NameError: name 'twice'", "further down"],
    ["def f(): return g() #!\nf()\ndef g(): pass", "NameError: name 'g'", "further down"],
    ["def f(n):\n  if n: return mesage #!\nf(1)", "NameError: name 'mesage'", "assign or import"],
    [doFn("  size = 2\n  def process(self, n): yield size #!"), "NameError", "`self.size`"],
    ["n = 0\ndef f():\n  n += 1 #!\nf()", "UnboundLocalError", "`global n`"],
    ["def f(n):\n  if n: a = 1\n  return a #!\nf(0)", "UnboundLocalError", "on every path"],
    ["from apache_beam import Flatmap #!", "ImportError: cannot import name", "`FlatMap`"],
    ["import maths #!\nmaths.sqrt(4)", "ModuleNotFoundError", "`math`"],
    ["import apache_beam.transform.window #!", "ModuleNotFoundError", "`transforms`"],
  ],
  attributes: [
    [step("[1]", "Flatmap(print)"), "AttributeError: module 'apache_beam'", "did you mean `FlatMap`?"],
    [step("[1]", "Count.Globally()"), "no attribute 'Count'", "`beam.combiners.Count`"],
    [step("[1]", "MapElements(print)"), "no attribute 'MapElements'", "`beam.Map`"],
    ["x = p | beam.Create([1])\nx.map(print) #!", "'PCollection' object", "with `|`"],
    [mapping("['a']", "x.startsWith('a')"), "'str' object has no attribute", "`startswith`"],
    [mapping("['a', 1]", "x.length"), "AttributeError", /len\(value\)|type int/],
    [mapping("[1]", "x.upper()"), "'int' object has no attribute 'upper'", "convert it"],
    [mapping("[('a', 1)]", "x.key"), "'tuple' object has no attribute 'key'", "`pair[0]`"],
    [mapping("[{'port': 1}]", "x.port"), "'dict' object has no attribute", '["port"]'],
    [mapping("[[1]]", "x.keys()"), "'list' object has no attribute 'keys'", "type list"],
    ["def f(): pass\nf().strip() #!", "'NoneType' object has no attribute", "without `return`"],
    [doFn("  def process(self, n):\n    self.total += n #!"), "'F' object has no", "`__init__`"],
    ["from collections import namedtuple\nA = namedtuple('A', 'n')\nA(1).n = 2 #!", "can't set attribute", "_replace"],
    ["from dataclasses import dataclass\n@dataclass(frozen=True)\nclass A:\n  n: int\nA(1).n = 2 #!", "FrozenInstanceError", "a new one"],
    ["def f(x):\n  return (1,\n    x.size) #!\nf(1), f('a')", "AttributeError", "type int"],
    ["p.Run() #!", "'Pipeline' object has no attribute", "`run`"],
    [doFn("  def _init_(self, n): self.n = n\n  def process(self, x): yield self.n #!", "F(1)"), "'F' object has no attribute 'n'", "two underscores"],
    ["d = {}\nd.name = 1 #!", "'dict' object has no attribute 'name'", "type dict"],
    ["try: 1 / 0\nexcept Exception as e: print(e.message) #!", "AttributeError", "`str(error)`"],
  ],
  calls: [
    ["def f(a, b): pass\nf(1) #!", "f() missing 1 required positional argument: 'b'", "pass a value"],
    ["def f(size): pass\nf(sise=1) #!", "unexpected keyword argument 'sise'", "`size`"],
    ["sorted([1], reversed=True) #!", "unexpected keyword argument", "`reverse`"],
    ["class A:\n  def f(): pass\nA().f() #!", "takes 0 positional arguments but 1 was", "`self`"],
    [`${doFn("  def process(n): yield n")} #!`, "takes 1 positional argument but 2", "`self` first"],
    [doFn("  def setup(): pass #!\n  def process(self, n): pass"), "F.setup() takes 0", "def setup(self)"],
    [step("[(1, 2)]", "Map(lambda k, v: v)"), "<lambda>() missing 1", "MapTuple"],
    [step("[(1, 2, 3)]", "MapTuple(lambda k, v: v)"), "takes 2 positional arguments but 3", "each part"],
    ["sorted([(1, 2)], key=lambda k, v: v) #!", "<lambda>() missing 1", "called with 1 argument"],
    ["def use(f): f(1, 2) #!\nuse(lambda n: n)", "takes 1 positional argument but 2", "one parameter"],
    ["p | beam.Create(1, 2, 3) #!", "Create() takes from 1 to 2", "one list"],
    ["def f(a, b): pass\nf(**{'a': 1}) #!", "missing 1 required positional argument: 'b'", "a key"],
    ["import datetime\ndatetime(2020, 1, 1) #!", "'module' object is not callable", "datetime.datetime"],
    ["sorted([1], key='name') #!", "'str' object is not callable", "only a function"],
    ["f = lambda n: n\n[f][0](1, 2) #!", "takes 1 positional argument but 2", "one parameter"],
    ["beam.pipeline() #!", "'module' object is not callable", "`Pipeline`"],
    ["set().add() #!", "takes exactly 1 argument", "pass"],
    [step("[1]", "Partition(lambda n, count: print(n), 2)"), "'NoneType'", "whole number"],
    ["'a'.endswith() #!", "takes at least 1 argument", "pass"],
    [mapping("[(1, 2)]", "x(0)"), "'tuple' object is not callable", "index with"],
  ],
  values: [
    [mapping("[1]", "'n' + x"), "can only concatenate str", "`str(value)`"],
    [mapping("['1']", "x > 0"), "'>' not supported between", "`int(text)`"],
    [mapping("[1]", "x[0]"), "'int' object is not subscriptable", "check what"],
    [mapping("['a']", "x['name']"), "string indices must be integers", "only a dict"],
    [mapping("['a']", "x.split(1)"), "must be str, not int", "quotes"],
    [mapping("[[1]]", "{x}"), "unhashable type: 'list'", "a tuple"],
    [mapping("['age']", "int(x)"), "ValueError: invalid literal", "header"],
    ["for n in 5: pass #!", "'int' object is not iterable", "range"],
    ["a, b = 'a b c'.split() #!", "ValueError: too many values", "one name for each"],
    ["x = [].sort()\nx[0] #!", "'NoneType' object is not subscriptable", "is None"],
    ["pair = (1, 2)\npair[0] = 3 #!", "does not support item assignment", "a new one"],
    ["raise 'bad' #!", "must derive from BaseException", "ValueError"],
    ["class A:\n  def __repr__(self): return 1 #!\nprint(A())", "returned non-string", "a string"],
    ["def f(): return f() #!\nf()", "RecursionError", "a case that returns"],
  ],
};

describe.for(Object.entries(MISTAKES))("a mistake in %s", ([, mistakes]) => {
  test.for(mistakes)("%j", async ([code, cause, nextStep]) => {
    const source = whole(code);
    const { outcome } = await runToEnd(runtime, { source, language: "python", seed: 1 });
    const [{ message, hint, position }] = outcome.problems;
    expect(message).toContain(cause);
    expect(hint).toMatch(nextStep);
    expect(position.line).toBe(source.split("\n").findIndex((line) => line.includes("#!")) + 1);
    expect(`${message} ${hint}`).not.toMatch(JAVASCRIPT);
  });
});

test.for([
  ["p | beam.Flatmap(len)", "p | beam.FlatMap(len)"],
  ["def f(n)  # twice\n  pass", "def f(n):  # twice\n  pass"],
  ["print(math.pi)", "print(math.pi)"],
  ["print('a'.toUpperCase())", "print('a'.upper())"],
  ["x = [1 2]", "x = [1, 2]"],
])("the fix for %j mends it", async ([code, expected]) => {
  const lines = whole(code).split("\n");
  const [{ fix }] = (await nodeMapper.map(whole(code), "python")).problems;
  const [{ start, end, text }] = fix.edits;
  const line = lines[start.line - 1];
  lines[start.line - 1] = line.slice(0, start.column - 1) + text + line.slice(end.column - 1);
  expect(lines.join("\n")).toContain(expected);
  expect((await nodeMapper.map(lines.join("\n"), "python")).ok).toBe(true);
});
