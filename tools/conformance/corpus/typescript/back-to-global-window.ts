import * as beam from "apache-beam";
import Long from "long";

await beam.createRunner().run((root) => {
  root
    .apply(beam.create([5, 20, 70]))
    .apply(beam.assignTimestamps((second) => Long.fromNumber(second * 1000)))
    .apply(beam.windowInto(beam.slidingWindows(60, 30)))
    .apply(beam.countPerElement())
    .apply(beam.windowInto(beam.globalWindows()))
    .apply(beam.countGlobally())
    .map(console.log);
});
