// Programs for the tests of the views beside the console.

function python(body: string): string {
  return `import beam, { print, TestStream, trigger, tuple, window } from "beam/python";
const p = beam.Pipeline();
${body}
p.run();
`;
}

export const WORD_COUNT =
  python(`p.apply("Words", beam.Create("to be or not to be to do".split(" ")))
  .apply("Count", beam.combiners.Count.PerElement())
  .apply("Show", beam.Map(print));`);

export const BRANCHES =
  python(`const numbers = p.apply("Numbers", beam.Create([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]));
const even = numbers.apply("Even", beam.Filter((n) => n % 2 === 0));
const large = numbers.apply("Large", beam.Filter((n) => n > 7));
const most = large.apply("Most", beam.CombineGlobally((all) => Math.max(...all)));
class Shares extends beam.PTransform {
  expand(input) {
    return input
      .apply("Divide", beam.Map((n, top) => n / top, beam.pvalue.AsSingleton(most)))
      .apply("Over half", beam.Filter((share) => share > 0.5));
  }
}
even.apply("Shares", new Shares()).apply("Sort", beam.Partition((share) => Number(share === 1), 2));`);

export const FAILING = python(`p.apply("Prices", beam.Create(["4", "7", "oops"]))
  .apply("Parse", beam.Map((text) => JSON.parse(text)))
  .apply("Show", beam.Map(print));`);

export const LATE_DATA =
  python(`const at = (value, seconds) => [window.TimestampedValue(value, seconds)];
const stream = TestStream()
  .add_elements(at(1, 10))
  .add_elements(at(2, 40))
  .advance_processing_time(30)
  .add_elements(at(4, 70))
  .advance_watermark_to(65)
  .advance_processing_time(30)
  .add_elements(at(8, 50))
  .advance_watermark_to(100)
  .add_elements(at(16, 20))
  .advance_watermark_to_infinity();
p.apply(stream)
  .apply(beam.WindowInto(window.FixedWindows(60), {
    trigger: trigger.AfterWatermark({ early: trigger.AfterCount(2), late: trigger.AfterCount(1) }),
    accumulation_mode: trigger.AccumulationMode.ACCUMULATING,
    allowed_lateness: 30,
  }))
  .apply("Total", beam.CombineGlobally((all) => [...all].reduce((a, b) => a + b, 0)).without_defaults())
  .apply(beam.Map(print));`);

export const SESSIONS = python(`const stream = TestStream();
for (const [user, seconds] of [["ada", 0], ["bo", 70], ["ada", 50], ["ada", 25], ["bo", 90], ["ada", 130]]) {
  stream.add_elements([window.TimestampedValue(tuple(user, 1), seconds)]);
}
p.apply(stream.advance_watermark_to_infinity())
  .apply(beam.WindowInto(window.Sessions(30)))
  .apply("Clicks", beam.combiners.Count.PerKey())
  .apply(beam.Map(print));`);

const NUMBERS = `const total = (all) => [...all].reduce((a, b) => a + b, 0);
p.apply(beam.Create([1, 2, 3, 10, 40, 77]))`;

export const AVERAGE_OF_AVERAGES = python(`${NUMBERS}
  .apply("Average", beam.CombineGlobally((all) => total(all) / [...all].length))
  .apply(beam.Map(print));`);

export const SUM = python(`${NUMBERS}.apply(beam.CombineGlobally(total)).apply(beam.Map(print));`);

export const LONG_CHAIN = python(`let numbers = p.apply(beam.Create([1, 2, 3]));
for (let step = 1; step < 200; step++) numbers = numbers.apply("Add " + step, beam.Map((n) => n + 1));`);

export const CHANGED_AFTERWARDS =
  python(`const rows = Array.from({ length: 1000 }, (_, n) => ({ n, colour: "red" }));
p.apply("Rows", beam.Create(rows))
  .apply("Kind", beam.Map((row) => {
    row.colour = "changed";
    return row.n % 4 === 0 ? "quarter" : "rest";
  }))
  .apply("Count", beam.combiners.Count.PerElement());`);
