import { expect, test } from "vitest";
import { verdictOf } from "./testing";

/** Declarations start on line 2. `after` runs in the main program, once the pipeline has ended. */
const program = (declarations, steps, after = "") => `import apache_beam as beam
${declarations}
with beam.Pipeline() as p:
    numbers = p | "Numbers" >> beam.Create([3, 1, 4, 1])
    pairs = numbers | "Key" >> beam.Map(lambda n: ("k", n))
    ${steps}
${after}
`;
const PRINT = `"Show" >> beam.Map(print)`;
const WINDOWED = `from apache_beam.transforms.window import GlobalWindows`;

const PROGRAMS = {
  "a global counter": [
    "shared-state count:2",
    `count = 0
def number(x):
    global count
    count += 1
    return count`,
    `numbers | beam.Map(number) | beam.CombineGlobally(max) | ${PRINT}`,
  ],
  "a list that main prints afterwards": [
    "shared-state results:2",
    `results = []`,
    `numbers | beam.Map(lambda n: results.append(n))`,
    `print(sorted(results))`,
  ],
  "a list's own append": [
    "shared-state results:2",
    `results = []`,
    `numbers | beam.Map(results.append)`,
    `print(len(results))`,
  ],
  "a list that a DoFn was given, and main prints": [
    "shared-state sink:3",
    `class Collect(beam.DoFn):
    def __init__(self, sink): self.sink = sink
    def process(self, x): self.sink.append(x)
results = []`,
    `numbers | beam.ParDo(Collect(results))`,
    `print(len(results))`,
  ],
  "a closure": [
    "shared-state total:3",
    `def adder():
    total = 0
    def add(x):
        nonlocal total
        total += x
        return total
    return add`,
    `numbers | beam.Map(adder()) | beam.CombineGlobally(max) | ${PRINT}`,
  ],
  "a default argument": [
    "shared-state seen:2",
    `def is_new(x, seen=set()):
    known = x in seen
    seen.add(x)
    return not known`,
    `numbers | beam.Filter(is_new) | ${PRINT}`,
  ],
  "an extra argument": [
    "shared-state :9",
    `def is_new(x, seen):
    known = x in seen
    seen.add(x)
    return not known`,
    `numbers | beam.Filter(is_new, set()) | ${PRINT}`,
  ],
  "a list that is an extra argument": [
    "shared-state log:2",
    `log = []
def rank(x, earlier):
    earlier.append(x)
    return len(earlier)`,
    `numbers | beam.Map(rank, log) | ${PRINT}`,
  ],
  "an iterator": [
    "shared-state ids:3",
    `import itertools
ids = itertools.count()`,
    `numbers | beam.Map(lambda n: next(ids)) | ${PRINT}`,
  ],
  "a class attribute": [
    "shared-state total:3",
    `class Add(beam.DoFn):
    total = 0
    def process(self, x):
        Add.total += x
        yield Add.total`,
    `numbers | beam.ParDo(Add()) | beam.CombineGlobally(max) | ${PRINT}`,
  ],
  "a field made in setup, beside a cache and a client": [
    "shared-state seen:7",
    `class Once(beam.DoFn):
    def setup(self):
        self.client = {"calls": 0}
        self.cache = {}
        self.count = 0
        self.seen = set()
    def process(self, x):
        self.client["calls"] += 1
        self.count += 1
        self.cache.setdefault(x, x * x)
        if x not in self.seen:
            self.seen.add(x)
            yield self.cache[x]`,
    `numbers | beam.ParDo(Once()) | ${PRINT}`,
  ],
  "a buffer that is never flushed": [
    "shared-state buffer:4",
    `class Pairs(beam.DoFn):
    def __init__(self):
        self.buffer = []
    def process(self, x):
        self.buffer.append(x)
        if len(self.buffer) == 2:
            yield from self.buffer
            self.buffer = []`,
    `numbers | beam.ParDo(Pairs()) | ${PRINT}`,
  ],
  "a buffer that is flushed and never emptied": [
    "shared-state buffer:5",
    `${WINDOWED}
class Hold(beam.DoFn):
    def __init__(self):
        self.buffer = []
    def process(self, x):
        self.buffer.append(x)
    def finish_bundle(self):
        for x in self.buffer:
            yield GlobalWindows.windowed_value(x)`,
    `numbers | beam.ParDo(Hold()) | ${PRINT}`,
  ],
  "a global handed from one step to the next": [
    "shared-state last:2",
    `last = {}
def note(x):
    last["x"] = x
    return x`,
    `numbers | beam.Map(note) | beam.Map(lambda x: last["x"]) | ${PRINT}`,
  ],
  "a set that only a retry trips over": [
    "shared-state done:2",
    `done = set()
def once(x):
    if x not in done:
        done.add(x)
        yield x`,
    `numbers | beam.Distinct() | beam.FlatMap(once) | ${PRINT}`,
  ],
  "a sink that prints each value once": [
    "shared-state shown:2",
    `shown = set()
def show(x):
    if x not in shown:
        shown.add(x)
        print(x)`,
    `numbers | beam.Map(show)`,
  ],
  "a total printed in teardown": [
    "shared-state total:4",
    `class Total(beam.DoFn):
    def __init__(self):
        self.total = 0
    def process(self, x):
        self.total += x
    def teardown(self):
        print(self.total)`,
    `numbers | beam.ParDo(Total())`,
  ],
  "a CombineFn that adds into itself": [
    "shared-state total:4",
    `class Total(beam.CombineFn):
    def __init__(self):
        self.total = 0
    def create_accumulator(self):
        return 0
    def add_input(self, accumulator, x):
        self.total += x
        return self.total
    def merge_accumulators(self, accumulators):
        return max(accumulators)
    def extract_output(self, accumulator):
        return accumulator`,
    `numbers | beam.CombineGlobally(Total()) | ${PRINT}`,
  ],
  "state after a sample": [
    "shared-state ranks:2",
    `ranks = []
def rank(x):
    ranks.append(x)
    return len(ranks)`,
    `numbers | beam.combiners.Sample.FixedSizeGlobally(3) | beam.FlatMap(lambda xs: xs) | beam.Map(rank) | ${PRINT}`,
  ],
  "state and order together": [
    "shared-state seen:2",
    `seen = []
def count(x):
    seen.append(x)
    return len(seen)`,
    `numbers | beam.CombineGlobally(lambda xs: list(xs)[0]) | ${PRINT}
    numbers | beam.Map(count) | "Counts" >> beam.Map(print)`,
  ],

  "the first value of a group": [
    "order",
    ``,
    `pairs | beam.GroupByKey() | beam.MapTuple(lambda k, vs: list(vs)[0]) | ${PRINT}`,
  ],
  "a group joined into text": [
    "order",
    ``,
    `pairs | beam.GroupByKey() | beam.MapTuple(lambda k, vs: "-".join(map(str, vs))) | ${PRINT}`,
  ],
  "the first of a side input": [
    "order",
    ``,
    `numbers | beam.Map(lambda n, all: n - all[0], beam.pvalue.AsList(numbers)) | ${PRINT}`,
  ],
  "counting with len": [
    "order",
    ``,
    `pairs | beam.CombinePerKey(lambda xs: len(list(xs))) | ${PRINT}`,
  ],
  "a mean of means after random numbers": [
    "order",
    `import random
def mean(xs):
    xs = list(xs)
    return sum(xs) / len(xs)`,
    `numbers | beam.Map(lambda n: n + random.random()) | beam.CombineGlobally(mean) | ${PRINT}`,
  ],

  "a cache that logs its misses": [
    "steady",
    `cache = {}
def square(x):
    if x not in cache:
        print("computing", x)
        cache[x] = x * x
    return cache[x]`,
    `numbers | beam.Map(square) | ${PRINT}`,
  ],
  "a client, a count and a metric that reach no output": [
    "steady",
    `from apache_beam.metrics import Metrics
class Call(beam.DoFn):
    def __init__(self):
        self.calls = 0
        self.metric = Metrics.counter("test", "calls")
    def setup(self):
        print("connecting")
        self.client = {"open": True}
    def process(self, x):
        assert self.client["open"]
        self.calls += 1
        self.metric.inc()
        yield x
    def teardown(self):
        self.client["open"] = False
        print("closing after", self.calls)`,
    `numbers | beam.ParDo(Call()) | ${PRINT}`,
  ],
  "a buffer that is flushed whole": [
    "steady",
    `${WINDOWED}
class Batch(beam.DoFn):
    def __init__(self):
        self.buffer = []
    def process(self, x):
        self.buffer.append(x)
    def finish_bundle(self):
        print("flushing", len(self.buffer))
        yield GlobalWindows.windowed_value(self.buffer)
        self.buffer = []`,
    `numbers | beam.ParDo(Batch()) | beam.Reshuffle() | beam.FlatMap(lambda b: b) | beam.CombineGlobally(sum) | ${PRINT}`,
  ],
  "a table that main fills before the run": [
    "steady",
    `names = {}
for n in range(5):
    names[n] = str(n)`,
    `numbers | beam.Map(lambda n: names[n]) | ${PRINT}`,
  ],
  "enums and classes across a shuffle": [
    "steady",
    `import enum, dataclasses
class Size(enum.Enum):
    SMALL = 1
    LARGE = 2
@dataclasses.dataclass
class Box:
    size: Size`,
    `(numbers | beam.Map(lambda n: Box(Size.LARGE if n > 2 else Size.SMALL)) | beam.Reshuffle()
        | beam.Filter(lambda b: isinstance(b, Box) and b.size is Size.LARGE) | beam.combiners.Count.Globally() | ${PRINT})`,
  ],
  "a step that changes its input": [
    "steady",
    `def bump(row):
    row["n"] += 1
    return row`,
    `p | beam.Create([{"n": 1}, {"n": 5}]) | beam.Map(bump) | ${PRINT}`,
  ],
  "a printed group, a join and a float sum": [
    "steady",
    ``,
    `{"a": pairs, "b": pairs} | beam.CoGroupByKey() | ${PRINT}
    numbers | beam.Map(lambda n: n / 10) | beam.CombineGlobally(sum) | "Sum" >> beam.Map(print)`,
  ],

  "random numbers": [
    "random",
    `import random`,
    `numbers | beam.Map(lambda n: random.random()) | ${PRINT}`,
  ],
  "a random choice from a group": [
    "random",
    `import random`,
    `pairs | beam.GroupByKey() | beam.MapTuple(lambda k, vs: random.choice(list(vs))) | ${PRINT}`,
  ],
  "the clock": [
    "random",
    `import time`,
    `numbers | beam.Map(lambda n: (n, time.time())) | ${PRINT}`,
  ],
  "batches by key": ["random", ``, `pairs | beam.GroupIntoBatches(3) | ${PRINT}`],
  "batches of its own": [
    "random",
    `${WINDOWED}
class Batch(beam.DoFn):
    def start_bundle(self):
        self.buffer = []
    def process(self, x):
        self.buffer.append(x)
    def finish_bundle(self):
        yield GlobalWindows.windowed_value(self.buffer)`,
    `numbers | beam.ParDo(Batch()) | ${PRINT}`,
  ],
};

test.for(Object.entries(PROGRAMS))("%s", async ([, [verdict, ...parts]]) => {
  expect(await verdictOf(program(...parts), "python")).toBe(verdict);
});
