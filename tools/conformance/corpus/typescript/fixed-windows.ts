import * as beam from "apache-beam";
import * as combiners from "apache-beam/transforms/combiners";
import Long from "long";

function describe(row: unknown, context: { window: beam.ParDoLookupParam<beam.Window> }): void {
  const { start, end } = context.window.lookup() as beam.IntervalWindow;
  console.log(start.toNumber(), end.toNumber(), row);
}

await beam.createRunner().run((root) => {
  const stamped = root
    .apply(beam.create([1, 9, 10, 14, 27]))
    .apply(beam.assignTimestamps((second) => Long.fromValue(second * 1000)));
  stamped
    .apply(beam.windowInto(beam.fixedWindows(10)))
    .apply(beam.groupGlobally<number>().combining((n) => n, combiners.sum, "sum"))
    .map(describe, { window: beam.windowParam() });
  stamped
    .apply(beam.windowInto(beam.fixedWindows(10, Long.fromValue(1))))
    .apply(beam.countGlobally())
    .map((n, { time }) => console.log(n, time.lookup().toString()), {
      time: beam.timestampParam(),
    });
});
