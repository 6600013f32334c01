import * as beam from "apache-beam";
import Long from "long";

function describe(row: unknown, context: { window: beam.ParDoLookupParam<beam.Window> }): void {
  const { start, end } = context.window.lookup() as beam.IntervalWindow;
  console.log(start.toNumber(), end.toNumber(), row);
}

await beam.createRunner().run((root) => {
  const counts = root
    .apply(beam.create([3, 12, 14]))
    .apply(beam.assignTimestamps((second) => Long.fromValue(second * 1000)))
    .apply(beam.windowInto(beam.slidingWindows(10, 5)))
    .apply(beam.countGlobally());
  counts.map(describe, { window: beam.windowParam() });
  counts
    .apply(beam.windowInto(beam.globalWindows()))
    .apply(beam.countPerElement())
    .map(console.log);
});
