import * as beam from "apache-beam";
import Long from "long";

await beam.createRunner().run((root) => {
  root
    .apply(beam.create([15, 74, 75, 134, 135]))
    .apply(beam.assignTimestamps((second) => Long.fromNumber(second * 1000)))
    .apply(beam.windowInto(beam.fixedWindows(60, Long.fromNumber(15))))
    .apply(beam.countGlobally())
    .map(
      function show(count, { window, time }) {
        const { start, end } = window.lookup() as beam.IntervalWindow;
        console.log(count, start.toNumber(), end.toNumber(), time.lookup().toNumber());
      },
      { window: beam.windowParam(), time: beam.timestampParam() },
    );
});
