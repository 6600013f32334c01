import * as beam from "apache-beam";
import * as combiners from "apache-beam/transforms/combiners";
import Long from "long";

await beam.createRunner().run((root) => {
  root
    .apply(beam.create([1, 2, 11, 25, 26, 27, 61]))
    .apply(beam.assignTimestamps((second) => Long.fromNumber(second * 1000)))
    .apply(beam.windowInto(beam.fixedWindows(10)))
    .apply(beam.countGlobally())
    .apply(beam.windowInto(beam.fixedWindows(60)))
    .apply(beam.groupGlobally<number>().combining((count) => count, combiners.max, "busiest"))
    .map(
      function show(row, { window }) {
        console.log(row, (window.lookup() as beam.IntervalWindow).start.toNumber());
      },
      { window: beam.windowParam() },
    );
});
